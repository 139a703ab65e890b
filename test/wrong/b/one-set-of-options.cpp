#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<set<pair<int, int>>> op(N + 1);
    for (int i = 0; i < (int)b.size(); i++) {
        op[a[i]].insert({d[i], 0}); // here
        if (m[i] != -1) op[a[i]].insert({0, m[i]});
    }
    vector<int> res(2);
    for (int i = 1; i < N; i++) {
        res[0] += op[i].begin()->first;
        res[1] += op[i].begin()->second;
    }
    return res;
}
