#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    map<int, pair<int, int>> best;
    for (size_t i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        pair<int, int> c = {d[i], 0};
        if (m[i] != -1 && d[i] > 0) c = {0, m[i]};
        if (best.count(a[i]) && c < best[a[i]]) continue; // here
        best[a[i]] = c;
    }
    vector<int> r(2, 0);
    for (auto [ciudad, costo] : best) {
        r[0] += costo.first;
        r[1] += costo.second;
    }
    return r;
}
