#include <bits/stdc++.h>
using namespace std;

typedef pair<int, int> pii;
vector<pair<int, pii>> g[105];

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    for (int i = 0; i < (int)a.size(); i++) {
        if (b[i] > a[i]) { // here
            g[a[i]].push_back({b[i], {d[i], 0}});
            if (m[i] != -1) g[a[i]].push_back({b[i], {0, m[i]}});
        }
    }
    vector<pii> dist(N + 1, {1e9, 1e9});
    priority_queue<pair<pii, int>, vector<pair<pii, int>>, greater<pair<pii, int>>> pq;
    dist[1] = {0, 0};
    pq.push({{0, 0}, 1});
    while (!pq.empty()) {
        auto [c, u] = pq.top();
        pq.pop();
        if (c > dist[u]) continue;
        for (auto e : g[u]) {
            pii n = {c.first + e.second.first, c.second + e.second.second};
            if (n < dist[e.first]) {
                dist[e.first] = n;
                pq.push({n, e.first});
            }
        }
    }
    return {dist[N].first, dist[N].second};
}
