// expect: bad-index
#include <bits/stdc++.h>
using namespace std;

int plata[100][100], puntos[100][100];
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    for (int i = 0; i < 100; i++)
        for (int j = 0; j < 100; j++) plata[i][j] = puntos[i][j] = 9999;
    for (int i = 1; i < N; i++) plata[i][i + 1] = puntos[i][i + 1] = 9999; // here
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        plata[a[i]][b[i]] = min(plata[a[i]][b[i]], d[i]);
        if (m[i] >= 0) puntos[a[i]][b[i]] = min(puntos[a[i]][b[i]], m[i]);
    }
    int p = 0, q = 0;
    for (int i = 1; i < N; i++) {
        if (plata[i][i + 1] > 0 && puntos[i][i + 1] < 9999) q += puntos[i][i + 1];
        else p += plata[i][i + 1];
    }
    return {p, q};
}
