#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int c = 1; c < N; c++) {
        int p = 9999, q = 9999;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && b[i] == c + 1) {
                p = min(p, d[i]);
                if (m[i] != -1) q = min(q, m[i]);
            }
        if (p <= q) pesos += p; // here
        else millas += q;
    }
    return {pesos, millas};
}
