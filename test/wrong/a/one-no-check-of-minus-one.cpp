#include <bits/stdc++.h>
using namespace std;

#define rep(i, a, b) for (int i = a; i < b; i++)
#define F first
#define S second
#define pb push_back

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> t[101];
    int M = a.size();
    rep(i, 0, M) {
        if (a[i] != b[i] - 1) continue;
        t[a[i]].pb({d[i], 0});
        t[a[i]].pb({0, m[i]}); // here
    }
    int p = 0, q = 0;
    rep(i, 1, N) {
        auto x = *min_element(t[i].begin(), t[i].end());
        p += x.F;
        q += x.S;
    }
    return {p, q};
}
