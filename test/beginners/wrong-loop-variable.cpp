// expect: stuck-loop
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0, M = a.size();
    for (int i = 1; i < N; i++) {
        int x = 1e9, y = 1e9;
        for (int j = 0; j < M; i++) { // here
            if (a[j] == i && b[j] == i + 1) { x = min(x, d[j]); if (m[j] >= 0) y = min(y, m[j]); }
        }
        if (y < 1e9) q += y; else p += x;
    }
    return {p, q};
}
