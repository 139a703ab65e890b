#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int c = 1; c <= N; c++) { // here
        int p = 3000, q = 3000;
        for (int i = 1; i < a.size(); i++) { // here
            if (a[i] == c && b[i] == c + 1) {
                if (d[i] < p) p = d[i];
                if (m[i] > 0 && m[i] < q) q = m[i]; // here
            }
        }
        if (q == 3000 || p == 0) pesos += p;
        else millas += q;
    }
    return {pesos, millas};
}
