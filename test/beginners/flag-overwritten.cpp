// expect: mixed-leg
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = 5000, y = 5000;
        bool acepta = false;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            acepta = m[i] != -1;
            x = min(x, d[i]);
            if (acepta) y = min(y, m[i]);
        }
        if (acepta && x > 0) q += y; else p += x;
    }
    return {p, q};
}
