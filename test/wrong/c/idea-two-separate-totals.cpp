#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> p(N, 5000), q(N, 5000);
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        p[a[i]] = min(p[a[i]], d[i]);
        if (m[i] != -1) q[a[i]] = min(q[a[i]], m[i]);
    }
    int pesos = accumulate(p.begin() + 1, p.end(), 0); // here
    int millas = 0;
    for (int c = 1; c < N; c++)
        if (q[c] != 5000) millas += q[c]; // here
    return {pesos, millas};
}
