#include <bits/stdc++.h>
using namespace std;

int dist[101][1001];
vector<long long> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    memset(dist, 63, sizeof dist);
    priority_queue<array<int, 3>, vector<array<int, 3>>, greater<array<int, 3>>> pq;
    pq.push({0, 0, 1});
    while (true) {
        auto [p, q, u] = pq.top();
        pq.pop();
        if (u == N) return {p, q};
        if (dist[u][q] <= p) continue;
        dist[u][q] = p;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != u) continue;
            pq.push({p + d[i], q, b[i]});
            if (m[i] >= 0 && q + m[i] <= 1000) pq.push({p, q + m[i], b[i]});
        }
    }
}
