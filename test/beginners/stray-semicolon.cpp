// expect: empty-body
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> x(N + 1, 5000), y(N + 1, 5000);
    for (int i = 0; i < a.size(); i++) {
        if (b[i] == a[i] + 1); // here
        {
            x[a[i]] = min(x[a[i]], d[i]);
            if (m[i] >= 0) y[a[i]] = min(y[a[i]], m[i]);
        }
    }
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) if (y[c] < 5000 && x[c]) q += y[c]; else p += x[c];
    return {p, q};
}
