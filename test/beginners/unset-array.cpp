// expect: uninitialized
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    bool visto[101];
    int x[101] = {}, y[101] = {}, p = 0, q = 0;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        int c = a[i];
        if (!visto[c]) visto[c] = true, x[c] = 5000, y[c] = 5000; // here
        x[c] = min(x[c], d[i]);
        if (m[i] >= 0) y[c] = min(y[c], m[i]);
    }
    for (int c = 1; c < N; c++) if (y[c] < 5000 && x[c]) q += y[c]; else p += x[c];
    return {p, q};
}
