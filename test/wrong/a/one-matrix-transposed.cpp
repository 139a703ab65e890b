#include <bits/stdc++.h>
using namespace std;

int pre[101][101], mil[101][101];

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    memset(pre, -1, sizeof pre);
    memset(mil, -1, sizeof mil);
    for (int i = 0; i < a.size(); i++) {
        int x = a[i], y = b[i];
        if (pre[x][y] == -1 || d[i] < pre[x][y]) pre[x][y] = d[i];
        if (m[i] == -1) continue;
        if (mil[x][y] == -1 || m[i] < mil[y][x]) mil[x][y] = m[i]; // here
    }
    int p = 0, q = 0;
    for (int i = 1; i < N; i++) {
        if (mil[i][i + 1] == -1 || pre[i][i + 1] == 0) p += pre[i][i + 1];
        else q += mil[i][i + 1];
    }
    return {p, q};
}
