#include <bits/stdc++.h>
using namespace std;

struct Tramo { int p, q; };
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<Tramo> t(N);
    for (auto x : t) x.p = x.q = 1e6; // here
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        Tramo &x = t[a[i]];
        x.p = min(x.p, d[i]);
        if (m[i] >= 0) x.q = min(x.q, m[i]);
    }
    int p = 0, q = 0;
    for (int i = 1; i < N; i++) {
        if (t[i].q < 1e6) q += t[i].q;
        else p += t[i].p;
    }
    return {p, q};
}
