#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, k, p = 0, q = 0;
    cin >> n >> k;
    for (int i = 0; i < k; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        if (m == -1) p += d;
        else q += m;
    }
    cout << p << " " << q;
}
