#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> dist(N + 1, {1e8, 1e8});
    dist[1] = {0, 0};
    for (int r = 0; r < N; r++)
        for (int i = 0; i < a.size(); i++) { // here
            pair<int, int> x = dist[a[i]];
            if (m[i] == -1) x.first += d[i];
            else x.second += m[i];
            dist[b[i]] = min(dist[b[i]], x); // here
        }
    return {dist[N].first, dist[N].second};
}
