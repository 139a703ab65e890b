// expect: right
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> mejor(N, {INT_MAX, INT_MAX});
    for (int i = 0; i < a.size(); i++) {
        if (b[i] - a[i] != 1) continue;
        mejor[a[i]] = min(mejor[a[i]], {d[i], 0});
        if (m[i] != -1) mejor[a[i]] = min(mejor[a[i]], {0, m[i]});
    }
    vector<int> r(2);
    for (int i = 1; i < N; i++) r[0] += mejor[i].first, r[1] += mejor[i].second;
    return r;
}
