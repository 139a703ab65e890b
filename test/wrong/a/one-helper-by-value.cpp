#include <bits/stdc++.h>
using namespace std;

void mejorar(int actual, int nuevo) { // here
    if (actual == -1 || nuevo < actual) actual = nuevo;
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int tp = 0, tm = 0;
    for (int c = 1; c <= N - 1; c++) {
        int p = -1, q = -1;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            mejorar(p, d[i]);
            if (m[i] != -1) mejorar(q, m[i]);
        }
        if (q != -1) tm += q;
        else tp += p;
    }
    return {tp, tm};
}
