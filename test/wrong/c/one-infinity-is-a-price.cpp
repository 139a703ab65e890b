#include <bits/stdc++.h>
using namespace std;

#define TOPE 1000 // here

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int c = 1; c < N; c++) {
        int p = TOPE, q = TOPE; // here
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && b[i] == c + 1) {
                p = min(p, d[i]);
                if (m[i] != -1) q = min(q, m[i]);
            }
        if (q == TOPE || p == 0) pesos += p; // here
        else millas += q;
    }
    return {pesos, millas};
}
