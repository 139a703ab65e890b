// expect: sorted-flights
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> mejor(N + 1, {0, 0});
    int ciudad = 0;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        if (a[i] == ciudad + 1) mejor[++ciudad] = {5000, 0};
        if (a[i] != ciudad) continue;
        mejor[ciudad] = min(mejor[ciudad], {d[i], 0});
        if (m[i] >= 0) mejor[ciudad] = min(mejor[ciudad], {0, m[i]});
    }
    int p = 0, q = 0;
    for (auto t : mejor) p += t.first, q += t.second;
    return {p, q};
}
