#include <bits/stdc++.h>
using namespace std;

vector<pair<int, int>> sal[101];
pair<int, int> memo[101];
bool listo[101];
int meta;
pair<int, int> f(int c) {
    if (c == meta) return make_pair(0, 0);
    if (listo[c]) return memo[c];
    listo[c] = true;
    pair<int, int> r(1e9, 1e9);
    for (auto s : sal[c]) {
        pair<int, int> x = f(c + 1);
        r = min(r, make_pair(x.first + s.first, x.second + s.second));
    }
    return r; // here
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    meta = N;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        sal[a[i]].push_back({d[i], 0});
        if (m[i] > -1) sal[a[i]].push_back({0, m[i]});
    }
    pair<int, int> r = f(1);
    return {r.first, r.second};
}
