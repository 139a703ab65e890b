#include <bits/stdc++.h>
using namespace std;

struct Tramo {
    int pesos = 8000, millas = 8000;
};

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<Tramo> t(N);
    for (int i = 0; i < a.size(); i++) {
        if (a[i] + 1 != b[i]) continue;
        Tramo actual = t[a[i]]; // here
        actual.pesos = min(actual.pesos, d[i]);
        if (m[i] != -1) actual.millas = min(actual.millas, m[i]);
    }
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        if (t[c].millas == 8000 || t[c].pesos == 0) p += t[c].pesos;
        else q += t[c].pesos; // here
    }
    return {p, q};
}
