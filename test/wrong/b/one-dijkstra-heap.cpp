#include <bits/stdc++.h>
using namespace std;

struct Arista { int v, p, q; };
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<vector<Arista>> g(N + 1);
    for (int i = 0; i < a.size(); i++) {
        if (a[i] + 1 != b[i]) continue;
        if (m[i] == -1) g[a[i]].push_back({b[i], d[i], 0});
        else g[a[i]].push_back({b[i], 0, m[i]});
    }
    vector<bool> visto(N + 1, false);
    priority_queue<tuple<int, int, int>> cola;
    cola.push(make_tuple(0, 0, 1));
    while (!cola.empty()) {
        int p, q, u;
        tie(p, q, u) = cola.top();
        cola.pop();
        if (visto[u]) continue;
        visto[u] = true;
        if (u == N) return {-p, -q};
        for (Arista e : g[u]) cola.push(make_tuple(p - e.p, q + e.q, e.v)); // here
    }
    return {0, 0};
}
