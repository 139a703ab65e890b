#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, puntos = 0;
    for (int i = 1; i < N; i++) {
        int mejorD = 1e9, mejorM = 1e9;
        for (int j = 0; j < (int)a.size(); j++) {
            if (a[j] == i && b[j] == i + 1) {
                mejorD = min(mejorD, d[i - 1]); // here
                if (m[j] != -1) mejorM = min(mejorM, m[j]);
            }
        }
        if (mejorM != 1e9) puntos += mejorM;
        else pesos += mejorD;
    }
    return {pesos, puntos};
}
