#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> P(N, 1e6), Q(N, 1e6);
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        P[a[i]] = min(P[a[i]], d[i]);
        if (m[i] != -1) Q[a[i]] = min(Q[a[i]], m[i]);
    }
    int p = accumulate(P.begin() + 1, P.end(), 0); // here
    int q = accumulate(Q.begin() + 1, Q.end(), 0); // here
    if (q < 1e6) return {0, q}; // here
    return {p, 0};
}
