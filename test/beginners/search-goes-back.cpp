// expect: endless-recursion
#include <bits/stdc++.h>
using namespace std;

vector<int> A, B, D, M;
int n;
pair<int, int> viajar(int c) {
    if (c == n) return {0, 0};
    pair<int, int> mejor = {1e8, 0};
    for (int i = 0; i < A.size(); i++) {
        if (A[i] != c) continue;
        pair<int, int> resto = viajar(c); // here
        mejor = min(mejor, {resto.first + D[i], resto.second});
    }
    return mejor;
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    n = N, A = a, B = b, D = d, M = m;
    auto r = viajar(1);
    return {r.first, r.second};
}
