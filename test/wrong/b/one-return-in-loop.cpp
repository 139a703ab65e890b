#include <bits/stdc++.h>
using namespace std;

int menorPrecio(int c, vector<int> &a, vector<int> &b, vector<int> &precio) {
    int r = -1;
    for (int i = 0; i < a.size(); i++) {
        if (a[i] == c && b[i] == c + 1 && precio[i] != -1) {
            if (r == -1 || precio[i] < r) r = precio[i];
            return r; // here
        }
    }
    return r;
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = menorPrecio(c, a, b, d), y = menorPrecio(c, a, b, m);
        if (y == -1 || x == 0) p += x;
        else q += y;
    }
    return {p, q};
}
