#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<pair<int, int>> best(N, make_pair(2000, 0));
    for (int i = 0; i < a.size(); i++) {
        if (a[i] != b[i] - 1) continue;
        pair<int, int> actual = best[a[i]]; // here
        if (make_pair(d[i], 0) < actual) actual = make_pair(d[i], 0);
        if (m[i] != -1 && make_pair(0, m[i]) < actual) actual = make_pair(0, m[i]);
    }
    int p = 0, q = 0;
    for (int i = 1; i < N; i++) p += best[i].first, q += best[i].second;
    return {p, q};
}
