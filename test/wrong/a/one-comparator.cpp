#include <bits/stdc++.h>
using namespace std;

struct Op {
    int tramo, pesos, mil;
};
bool cmp(const Op &x, const Op &y) {
    if (x.tramo != y.tramo) return x.tramo < y.tramo;
    if (x.pesos != y.pesos) return x.pesos < y.pesos;
    return x.mil > y.mil; // here
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<Op> ops;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] - a[i] == 1) {
            ops.push_back({a[i], d[i], 0});
            if (m[i] != -1) ops.push_back({a[i], 0, m[i]});
        }
    }
    sort(ops.begin(), ops.end(), cmp);
    int ultimo = 0, P = 0, Q = 0;
    for (Op o : ops) {
        if (o.tramo == ultimo) continue;
        ultimo = o.tramo;
        P += o.pesos;
        Q += o.mil;
    }
    return {P, Q};
}
