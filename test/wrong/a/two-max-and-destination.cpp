#include <bits/stdc++.h>
using namespace std;

struct Tramo {
    int pesos = 5000;
    int millas = 5000;
};
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<Tramo> t(N + 1);
    for (int i = 0; i < a.size(); i++) {
        if (a[i] > b[i]) continue; // here
        t[a[i]].pesos = min(t[a[i]].pesos, d[i]);
        if (m[i] != -1) t[a[i]].millas = min(t[a[i]].millas, m[i]);
    }
    int p = 0, q = 0;
    for (int i = 1; i < N - 1; i++) { // here
        if (t[i].millas < 5000) q += t[i].millas;
        else p += t[i].pesos;
    }
    return {p, q};
}
