#include <bits/stdc++.h>
using namespace std;

int A[100], B[100], D[100], K[100]; // here

int main() {
    int n, m;
    cin >> n >> m;
    for (int i = 0; i < m; i++) cin >> A[i] >> B[i] >> D[i] >> K[i]; // here
    int pesos = 0, millas = 0;
    for (int c = 1; c < n; c++) {
        int p = 100000, q = 100000;
        for (int i = 0; i < m; i++) {
            if (A[i] == c && B[i] == c + 1) {
                p = min(p, D[i]);
                if (K[i] >= 0) q = K[i]; // here
            }
        }
        if (q == 100000 || p == 0) pesos += p;
        else millas += q;
    }
    cout << pesos << " " << millas << endl;
}
