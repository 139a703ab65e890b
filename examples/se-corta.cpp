// Se sale de un vector. / It goes outside a vector.
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> mejor(N - 1, {1000000, 0});
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        mejor[a[i]] = min(mejor[a[i]], {d[i], 0});
        if (m[i] != -1) mejor[a[i]] = min(mejor[a[i]], {0, m[i]});
    }
    int pesos = 0, total = 0;
    for (int i = 1; i < N; i++) {
        pesos += mejor[i].first;
        total += mejor[i].second;
    }
    return {pesos, total};
}
