#include <bits/stdc++.h>
using namespace std;

int n;
vector<int> A, B, D, M;
pair<int, int> desde(int c) {
    if (c == n - 1) return {0, 0}; // here
    int p = 1e9, q = 1e9;
    for (int i = 0; i < A.size(); i++) {
        if (A[i] != c || B[i] != c + 1) continue;
        p = min(p, D[i]);
        if (M[i] != -1) q = min(q, M[i]);
    }
    pair<int, int> resto = desde(c + 1);
    if (q < 1e9) resto.second += q;
    else resto.first += p;
    return resto;
}
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    n = N, A = a, B = b, D = d, M = m;
    auto r = desde(1);
    return {r.first, r.second};
}
