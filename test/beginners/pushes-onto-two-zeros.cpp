// expect: extra-numbers
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> r(2);
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = 2000, y = 2000;
        for (int j = 0; j < a.size(); j++) if (a[j] == c && b[j] == c + 1) { x = min(x, d[j]); if (m[j] >= 0) y = min(y, m[j]); }
        if (y != 2000 && x) q += y; else p += x;
    }
    r.push_back(p); r.push_back(q);
    return r;
}
