// expect: overflow
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> mejor(N, 2000000000);
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        mejor[a[i]] = min(mejor[a[i]], d[i] * 1000000);
        if (m[i] >= 0) mejor[a[i]] = min(mejor[a[i]], m[i]);
    }
    int t = 0;
    for (int c = 1; c < N; c++) t += mejor[c]; // here
    return {t / 1000000, t % 1000000};
}
