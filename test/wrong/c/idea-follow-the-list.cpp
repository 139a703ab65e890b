#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m, donde = 1, pesos = 0, millas = 0;
    cin >> n >> m;
    for (int i = 0; i < m; i++) {
        int a, b, d, k;
        cin >> a >> b >> d >> k;
        if (a == donde && b == donde + 1) { // here
            if (k == -1 || d == 0) pesos += d;
            else millas += k;
            donde++; // here
        }
    }
    cout << pesos << " " << millas << endl;
}
