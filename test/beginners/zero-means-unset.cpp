// expect: zero-price
#include <bits/stdc++.h>
using namespace std;

int x[105], y[105];
bool acepta[105];
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        int c = a[i];
        if (x[c] == 0 || d[i] < x[c]) x[c] = d[i];
        if (m[i] >= 0 && (!acepta[c] || m[i] < y[c])) y[c] = m[i], acepta[c] = true;
    }
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) if (acepta[c] && x[c]) q += y[c]; else p += x[c];
    return {p, q};
}
