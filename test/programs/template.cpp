#include <bits/stdc++.h>
#define ll long long
#define fi first
#define se second
#define FOR(i,a,b) for(int i=(a);i<(b);++i)
#define dbg(x) cerr << #x << " = " << x << endl
#define FAST ios::sync_with_stdio(false); cin.tie(nullptr);
#define MAXN 105
using namespace std;
template<class T> bool chmin(T &a, T b) { if (b > a) { a = b; return true; } return false; } // here
pair<ll,ll> t[MAXN];
int main() {
    FAST
    int n, k; cin >> n >> k;
    FOR(i,0,MAXN) t[i] = {1e15, 0};
    do {
        ll a, b, d, m; cin >> a >> b >> d >> m;
        dbg(a);
        assert(a > 0);
        if (a + 1 != b) continue;
        chmin(t[a], {d, 0LL});
        if (m != -1) chmin(t[a], {0LL, m});
    } while (--k);
    ll p = 0, q = 0;
    FOR(i,1,n) p += t[i].fi, q += t[i].se;
    cout << p << ' ' << q << '\n';
}
