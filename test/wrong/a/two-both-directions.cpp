#include <bits/stdc++.h>
using namespace std;

#define forn(i, n) for (int i = 0; i < n; i++)
bool sirve(int x, int y) {
    return abs(x - y) == 1; // here
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> P(N + 1, 1e8), Q(N + 1, 1e8);
    int M = a.size();
    forn(i, M) if (sirve(a[i], b[i])) {
        P[a[i]] = min(P[a[i]], d[i]);
        Q[a[i]] = min(Q[a[i]], m[i]); // here
    }
    int x = 0, y = 0;
    forn(i, N - 1) {
        if (Q[i + 1] == 1e8) x += P[i + 1];
        else y += Q[i + 1];
    }
    return {x, y};
}
