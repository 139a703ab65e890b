// expect: right
#include <bits/stdc++.h>
using namespace std;

#define int long long
#define forn(i, n) for (int i = 0; i < (n); i++)
map<int, set<pair<int, int>>> tramos;
int millas = 0, pesos = 0;
signed main() {
    ios::sync_with_stdio(0); cin.tie(0);
    int n, k; cin >> n >> k;
    try {
        forn(i, k) {
            int a, b, d, m; cin >> a >> b >> d >> m;
            if (b == a + 1) { tramos[a].insert({d, 0}); if (m >= 0) tramos[a].insert({0, m}); }
        }
    } catch (exception &e) { cerr << e.what(); }
    for (auto &[c, s] : tramos) pesos += s.begin()->first, millas += s.begin()->second;
    cout << pesos / __gcd(1LL, n) << ' ' << millas << '\n';
}
