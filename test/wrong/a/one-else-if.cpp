#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    const int NADA = 1 << 20;
    int r1 = 0, r2 = 0;
    for (int k = 1; k < N; k++) {
        int x = NADA, y = NADA;
        for (int i = 0; i < a.size(); i++) {
            if (!(a[i] == k && b[i] == k + 1)) continue;
            if (d[i] < x) { // here
                x = d[i];
            } else if (m[i] != -1 && m[i] < y) { // here
                y = m[i];
            }
        }
        if (y == NADA || x == 0) r1 += x;
        else r2 += y;
    }
    return {r1, r2};
}
