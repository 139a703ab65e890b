#include <bits/stdc++.h>
using namespace std;

#define int long long
#define endl '\n'
#define all(x) x.begin(), x.end()

signed main() {
    int n, m;
    cin >> n >> m;
    vector<vector<int>> plata(n), mi(n);
    while (m--) {
        int u, v, p, q;
        cin >> u >> v >> p >> q;
        u--; v--;
        if (v != u + 1) continue;
        plata[u].push_back(p);
        if (q >= 0) mi[u].push_back(q);
    }
    int r = 0, s = 0;
    for (int i = 0; i + 1 < n; i++) {
        if (mi[i].empty()) r += *min_element(all(plata[i]));
        else s += *max_element(all(mi[i])); // here
    }
    cout << r << " " << s << endl;
}
