#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m;
    cin >> n >> m;
    vector<array<int, 4>> v(m);
    for (auto &f : v) cin >> f[0] >> f[1] >> f[2] >> f[3];
    long long pesos = 0, millas = 0;
    for (int c = 1; c < n; c++) {
        int p = INT_MAX, q = INT_MAX;
        for (auto &f : v) {
            if (f[0] != c || f[1] != c + 1) continue;
            p = min(p, f[2]);
            if (f[3] != -1) q = min(q, f[2]); // here
        }
        if (q == INT_MAX || p == 0) pesos += p;
        else millas += q;
    }
    cout << pesos << ' ' << millas << endl;
}
