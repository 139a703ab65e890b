// expect: impossible-number
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> x(N, 1e9), y(N, 1e9); // here
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        x[a[i]] = min(x[a[i]], d[i]);
        if (m[i] >= 0) y[a[i]] = min(y[a[i]], m[i]);
    }
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) if (y[c] != -1 && x[c] > 0) q += y[c]; else p += x[c];
    return {p, q};
}
