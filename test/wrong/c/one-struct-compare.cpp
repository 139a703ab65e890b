#include <bits/stdc++.h>
using namespace std;

struct Costo {
    int pesos, millas;
};

bool menor(Costo x, Costo y) {
    if (x.pesos != y.pesos) return x.pesos < y.pesos;
    return x.millas > y.millas; // here
}

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    Costo total = {0, 0};
    for (int c = 1; c < N; c++) {
        Costo mejor = {9999, 9999};
        for (int i = 0; i < (int)a.size(); i++) {
            if (a[i] == c && b[i] == c + 1) {
                if (menor({d[i], 0}, mejor)) mejor = {d[i], 0};
                if (m[i] >= 0 && menor({0, m[i]}, mejor)) mejor = {0, m[i]};
            }
        }
        total.pesos += mejor.pesos;
        total.millas += mejor.millas;
    }
    return {total.pesos, total.millas};
}
