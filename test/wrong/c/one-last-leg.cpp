#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int plata = 0, puntos = 0;
    for (int ciudad = 1; ciudad < N - 1; ciudad++) { // here
        int p = 2000, q = 2000;
        for (size_t v = 0; v < a.size(); v++) {
            if (a[v] != ciudad || b[v] != ciudad + 1) continue;
            p = min(p, d[v]);
            if (m[v] != -1) q = min(q, m[v]);
        }
        if (p > 0 && q < 2000) puntos += q;
        else plata += p;
    }
    return {plata, puntos};
}
