#include <bits/stdc++.h>
using namespace std;

struct V { int a, b, d, m; };
int main() {
    int n, k;
    cin >> n >> k;
    vector<V> v(k);
    for (int i = 0; i < k; i++) cin >> v[i].a >> v[i].b >> v[i].d >> v[i].m;
    int p = 0, q = 0;
    for (int c = 1; c < n; c++) {
        int x = 1e5, y = 1e5;
        for (V f : v) if (f.a == c && f.b == c + 1 && f.d < x) x = f.d;
        for (V f : v) if (f.a == c && f.b == c + 1 && f.m != -1 && f.m < x) y = f.m; // here
        if (y != 1e5) q += x; // here
        else p += x;
    }
    cout << p << " " << q;
}
