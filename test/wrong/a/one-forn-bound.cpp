#include <bits/stdc++.h>
using namespace std;

#define forn(i, n) for (int i = 0; i < (int)(n); i++)
#define sz(v) (int)v.size()
#define INF 1000000000
typedef long long ll;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> cash(N, INF), mi(N, INF);
    forn(i, sz(a)) {
        if (a[i] + 1 != b[i]) continue;
        cash[a[i] - 1] = min(cash[a[i] - 1], d[i]);
        if (m[i] >= 0) mi[a[i] - 1] = min(mi[a[i] - 1], m[i]);
    }
    int x = 0, y = 0;
    forn(i, N) { // here
        if (mi[i] < INF) y += mi[i];
        else x += cash[i];
    }
    return {x, y};
}
