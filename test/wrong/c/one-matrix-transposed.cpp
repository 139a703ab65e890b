#include <bits/stdc++.h>
using namespace std;

int precio[101][101], tarifa[101][101];

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    memset(precio, 0x3f, sizeof precio);
    memset(tarifa, 0x3f, sizeof tarifa);
    for (int i = 0; i < a.size(); i++) {
        precio[a[i]][b[i]] = min(precio[a[i]][b[i]], d[i]);
        if (m[i] != -1) tarifa[a[i]][b[i]] = min(tarifa[a[i]][b[i]], m[i]);
    }
    vector<int> r(2, 0);
    for (int i = 1; i < N; i++) {
        int t = tarifa[i + 1][i]; // here
        if (t <= 1000 && precio[i][i + 1] != 0) r[1] += t;
        else r[0] += precio[i][i + 1];
    }
    return r;
}
