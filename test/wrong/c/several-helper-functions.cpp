#include <bits/stdc++.h>
using namespace std;

int masBarato(int c, vector<int> &a, vector<int> &b, vector<int> &precio) {
    int mejor = -1;
    for (int i = 0; i < (int)a.size(); i++) {
        if (a[i] != c || b[i] <= c) continue; // here
        if (precio[i] == -1) continue;
        if (mejor == -1 || precio[i] > mejor) mejor = precio[i]; // here
    }
    return mejor;
}

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> total(2);
    for (int c = 1; c < N; c++) {
        int pesos = masBarato(c, a, b, d), puntos = masBarato(c, a, b, m);
        if (puntos == -1 || pesos == 0) total[0] += pesos;
        else total[1] += puntos;
    }
    return total;
}
