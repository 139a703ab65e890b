#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m;
    cin >> n >> m;
    int a[m], b[m], d[m], k[m];
    for (int i = 0; i < m; i++) cin >> a[i] >> b[i] >> d[i] >> k[i];
    int pesos = 0, millas = 0, actual = 1, j = 0;
    while (actual < n) { // here
        int p = 9999, q = 9999;
        while (j < m) { // here
            if (a[j] == actual && b[j] == actual + 1) {
                if (d[j] < p) p = d[j];
                if (k[j] != -1 && k[j] < q) q = k[j];
            }
            j++;
        }
        if (q != 9999 && p != 0) millas += q;
        else pesos += p;
        actual++;
    }
    cout << pesos << " " << millas;
}
