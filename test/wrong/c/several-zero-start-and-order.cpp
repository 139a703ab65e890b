#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m;
    cin >> n >> m;
    vector<int> plata(n + 1, 0); // here
    vector<int> millas(n + 1, 9999);
    for (int i = 0; i < m; i++) {
        int a, b, d, k;
        cin >> a >> b >> d >> k;
        if (b != a + 1) continue;
        plata[a] = min(plata[a], d);
        if (k != -1) millas[a] = min(millas[a], k);
    }
    int x = 0, y = 0;
    for (int i = 1; i < n; i++) {
        if (millas[i] == 9999 || plata[i] == 0) x += plata[i];
        else y += millas[i];
    }
    cout << y << " " << x << endl; // here
}
