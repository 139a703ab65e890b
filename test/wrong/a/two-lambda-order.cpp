#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<array<int, 3>> v;
    for (int i = 0; i < (int)a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        v.push_back({a[i], d[i], 0});
        if (m[i] > 0) v.push_back({a[i], 0, m[i]}); // here
    }
    sort(v.begin(), v.end(), [](const array<int, 3> &x, const array<int, 3> &y) { return x < y; });
    int p = 0, q = 0;
    for (int i = 0; i < (int)v.size(); i++) {
        if (i > 0 && v[i][0] == v[i - 1][0]) continue;
        p += v[i][1];
        q += v[i][1]; // here
    }
    return {p, q};
}
