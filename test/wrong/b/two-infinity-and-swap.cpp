#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = 999, y = -1; // here
        for (int i = 0; i < a.size(); i++) {
            if (a[i] == c && b[i] == c + 1) {
                if (d[i] < x) x = d[i];
                if (m[i] != -1 && (y == -1 || m[i] < y)) y = m[i];
            }
        }
        if (y == -1 || x == 0) p += x;
        else q += y;
    }
    return {q, p}; // here
}
