#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int c = 1; c < N; c++) {
        pair<int, int> mejor(1e9, 1e9);
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            mejor = min(mejor, {d[i], 0});
            if (m[i] == -1) break; // here
            mejor = min(mejor, {0, m[i]});
        }
        pesos += mejor.first;
        millas += mejor.second;
    }
    return {pesos, millas};
}
