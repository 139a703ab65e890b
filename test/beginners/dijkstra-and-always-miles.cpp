// expect: any-route always-miles
#include <bits/stdc++.h>
using namespace std;

typedef pair<long long, long long> par;
vector<long long> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<par> dist(N + 1, {1e18, 1e18});
    priority_queue<pair<par, int>, vector<pair<par, int>>, greater<>> cola;
    cola.push({{0, 0}, 1});
    while (!cola.empty()) {
        auto [costo, c] = cola.top();
        cola.pop();
        if (dist[c] <= costo) continue;
        dist[c] = costo;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c) cola.push({m[i] == -1 ? par(costo.first + d[i], costo.second) : par(costo.first, costo.second + m[i]), b[i]});
    }
    return {dist[N].first, dist[N].second};
}
