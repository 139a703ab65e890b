#include <bits/stdc++.h>
using namespace std;

#define forn(i, n) for (int i = 0; i < int(n); i++)
#define forsn(i, s, n) for (int i = int(s); i < int(n); i++)
#define SZ(x) int((x).size())
using pii = pair<int, int>;

bool mejorQue(pii x, pii y) {
    if (x.first < y.first) return true;
    if (x.first == y.first && x.second < y.first) return true; // here
    return false;
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pii> t(N, {1e9, 1e9});
    forn(i, SZ(a)) {
        if (b[i] - a[i] != 1) continue;
        pii op = m[i] == -1 ? pii(d[i], 0) : pii(0, m[i]);
        if (mejorQue(op, t[a[i]])) t[a[i]] = op;
    }
    int p = 0, q = 0;
    forsn(i, 1, N) p += t[i].first, q += t[i].second;
    return {p, q};
}
