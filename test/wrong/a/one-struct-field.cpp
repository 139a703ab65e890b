#include <bits/stdc++.h>
using namespace std;

struct Vuelo {
    int desde, hasta, plata, puntos;
};

int main() {
    int n, k;
    cin >> n >> k;
    vector<Vuelo> v(k);
    for (auto &x : v) cin >> x.desde >> x.hasta >> x.plata >> x.puntos;
    vector<pair<int, int>> mejor(n + 1, {INT_MAX, 0});
    for (auto &x : v) {
        if (x.hasta - x.desde != 1) continue;
        mejor[x.desde] = min(mejor[x.desde], {x.plata, 0});
        if (x.puntos >= 0) mejor[x.desde] = min(mejor[x.desde], {0, x.plata}); // here
    }
    int p = 0, q = 0;
    for (int i = 1; i < n; i++) {
        p += mejor[i].first;
        q += mejor[i].second;
    }
    cout << p << " " << q << "\n";
}
