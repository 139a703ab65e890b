#include <bits/stdc++.h>
using namespace std;

int dist[101][101];
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    for (int i = 1; i <= N; i++)
        for (int j = 1; j <= N; j++) dist[i][j] = i == j ? 0 : 1e9;
    for (int i = 0; i < a.size(); i++) {
        int costo = m[i] == -1 ? d[i] * 10000 : m[i]; // here
        dist[a[i]][b[i]] = min(dist[a[i]][b[i]], costo); // here
    }
    for (int k = 1; k <= N; k++)
        for (int i = 1; i <= N; i++)
            for (int j = 1; j <= N; j++) dist[i][j] = min(dist[i][j], dist[i][k] + dist[k][j]); // here
    return {dist[1][N] / 10000, dist[1][N] % 10000};
}
