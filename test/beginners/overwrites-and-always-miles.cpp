// expect: last-flight always-miles
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int x[101], y[101], p = 0, q = 0;
    for (int i = 0; i < a.size(); i++) if (b[i] == a[i] + 1) x[a[i]] = d[i], y[a[i]] = m[i];
    for (int c = 1; c < N; c++) if (y[c] == -1) p += x[c]; else q += y[c];
    return {p, q};
}
