#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    map<int, vector<int>> tramos;
    for (int i = 0; i < (int)a.size(); i++)
        if (a[i] + 1 == b[i]) tramos[a[i]].push_back(i);
    int pesos = 0, gastadas = 0;
    for (auto &t : tramos) {
        int barato = 1e6, pocas = 1e6;
        for (int i : t.second) {
            barato = min(barato, d[i]);
            if (m[i] >= 1) pocas = min(pocas, m[i]); // here
        }
        if (barato == 0 || pocas == 1e6) pesos += barato;
        else gastadas += pocas;
    }
    return {pesos, gastadas};
}
