// expect: picks-dearest
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> x(N, -1), y(N, -1);
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1) x[a[i]] = max(x[a[i]], d[i]), y[a[i]] = max(y[a[i]], m[i]);
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) if (y[c] >= 0) q += y[c]; else p += x[c];
    return {p, q};
}
