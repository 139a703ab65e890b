#include <bits/stdc++.h>
using namespace std;

class Viaje {
    vector<int> pesos, puntos;
public:
    Viaje(int n) : pesos(n, 5000), puntos(n, 5000) {}
    void agregar(int desde, int hasta, int p, int k) {
        if (hasta != desde + 1) return;
        if (p < pesos[desde]) pesos[desde] = p;
        if (k != -1 || k < puntos[desde]) puntos[desde] = k; // here
    }
    vector<int> total() {
        int x = 0, y = 0;
        for (size_t i = 1; i < pesos.size(); i++) {
            if (puntos[i] == 5000) x += pesos[i];
            else y += puntos[i];
        }
        return {x, y};
    }
};
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    Viaje v(N);
    for (size_t i = 0; i < a.size(); i++) v.agregar(a[i], b[i], d[i], m[i]);
    return v.total();
}
