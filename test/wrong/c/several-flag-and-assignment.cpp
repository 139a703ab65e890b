#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    bool acepta = false; // here
    for (int c = 1; c < N; c++) { // here
        int p = 4000, q = 4000;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] == c && b[i] == c + 1) {
                p = min(p, d[i]);
                if (m[i] != -1) {
                    acepta = true;
                    q = min(q, m[i]);
                }
            }
        }
        if (acepta && p != 0) millas += q;
        else pesos = p; // here
    }
    return {pesos, millas};
}
