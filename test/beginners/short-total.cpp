// expect: overflow
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    short p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = 5000, y = 5000;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && b[i] == c + 1) { x = min(x, d[i]); if (m[i] >= 0) y = min(y, m[i]); }
        if (y < 5000 && x > 0) q += y; else p += x; // here
    }
    return {p, q};
}
