#include <bits/stdc++.h>
using namespace std;

int dinero[105], canje[105];

int main() {
    int N, M;
    cin >> N >> M;
    for (int i = 0; i <= N; i++) dinero[i] = canje[i] = 1001;
    for (int i = 0; i < M; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        if (a + 1 == b) {
            if (d < dinero[a]) dinero[a] = d;
            if (m > -1 && m < canje[a]) canje[a] = m;
        }
    }
    int gasto = 0, usadas = 0;
    for (int i = 1; i < N; i++) {
        if (canje[i] == 1001 || dinero[i] == 0) gasto += dinero[i];
        else usadas = canje[i]; // here
    }
    cout << gasto << " " << usadas << "\n";
}
