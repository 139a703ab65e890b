#include <bits/stdc++.h>
using namespace std;

int n;
vector<int> P, Q;

pair<int, int> desde(int c) {
    if (c == n - 1) return {0, 0}; // here
    pair<int, int> resto = desde(c + 1);
    if (P[c] > 0 && Q[c] != INT_MAX) resto.second += Q[c];
    else resto.first += P[c];
    return resto;
}

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    n = N;
    P.assign(N + 1, INT_MAX);
    Q.assign(N + 1, INT_MAX);
    for (int i = 0; i < (int)a.size(); i++)
        if (b[i] - a[i] == 1) {
            P[a[i]] = min(P[a[i]], d[i]);
            if (m[i] >= 0) Q[a[i]] = min(Q[a[i]], m[i]);
        }
    pair<int, int> r = desde(1);
    return {r.first, r.second};
}
