#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = 1e9, y = 1e9;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            x = min(x, d[i]);
            if (m[i] != -1) y = min(y, m[i]);
        }
        if (y < x) q += y; // here
        else p += x;
    }
    return {p, q};
}
