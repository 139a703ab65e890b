// expect: right
#include <bits/stdc++.h>
using namespace std;

struct Opcion {
    int tramo, pesos, millas;
    bool operator<(Opcion o) { return tie(tramo, pesos, millas) < tie(o.tramo, o.pesos, o.millas); }
};
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<Opcion> v;
    for (size_t i = 0; i < a.size(); i++) {
        if (a[i] + 1 != b[i]) continue;
        v.push_back({a[i], d[i], 0});
        if (m[i] > -1) v.push_back({a[i], 0, m[i]});
    }
    sort(v.begin(), v.end());
    int visto[N] = {0}, p = 0, q = 0;
    for (auto o : v)
        if (!visto[o.tramo]++) p += o.pesos, q += o.millas;
    return {p, q};
}
