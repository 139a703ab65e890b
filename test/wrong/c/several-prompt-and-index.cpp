#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m;
    cout << "Ingrese ciudades y vuelos: "; // here
    cin >> n >> m;
    vector<pair<int, int>> tramo(n + 1, {2000, 0});
    for (int i = 0; i < m; i++) {
        int a, b, d, k;
        cin >> a >> b >> d >> k;
        if (a + 1 != b) continue;
        tramo[a] = min(tramo[a], {d, 0});
        if (k != -1) tramo[a] = min(tramo[a], {0, k});
    }
    int p = 0, q = 0;
    for (int i = 0; i < n; i++) { // here
        p += tramo[i].first;
        q += tramo[i].second;
    }
    cout << p << " " << q;
}
