#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<vector<pair<int, int>>> g(N + 1, vector<pair<int, int>>(N + 1, {1e7, 0}));
    for (int i = 0; i < a.size(); i++) {
        g[a[i]][b[i]] = min(g[a[i]][b[i]], {d[i], 0}); // here
        if (m[i] != -1) g[a[i]][b[i]] = min(g[a[i]][b[i]], {0, m[i]}); // here
    }
    for (int k = 1; k <= N; k++)
        for (int i = 1; i <= N; i++)
            for (int j = 1; j <= N; j++)
                g[i][j] = min(g[i][j], {g[i][k].first + g[k][j].first, g[i][k].second + g[k][j].second}); // here
    return {g[1][N].first, g[1][N].second};
}
