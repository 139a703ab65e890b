#include <bits/stdc++.h>
using namespace std;

int mejor(int c, vector<int> &a, vector<int> &b, vector<int> &v) {
    int r = 1 << 29;
    for (size_t i = 0; i < a.size(); i++)
        if (a[i] == c && b[i] - 1 == c && v[i] >= 0) r = min(r, v[i]);
    return r;
}
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int x = mejor(c, a, b, d);
        int y = mejor(c, a, a, m); // here
        if (y < (1 << 29)) q += y;
        else p += x;
    }
    return {p, q};
}
