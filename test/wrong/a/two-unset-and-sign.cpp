#include <iostream>
#include <vector>
using namespace std;

int main() {
    int N, M;
    cin >> N >> M;
    vector<int> a(M), b(M), d(M), m(M);
    for (int i = 0; i < M; i++) cin >> a[i] >> b[i] >> d[i] >> m[i];
    int pesos, millas = 0; // here
    for (int c = 1; c < N; c++) {
        int p = 10000, q = 10000;
        for (int i = 0; i < M; i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            if (d[i] < p) p = d[i];
            if (m[i] != -1 && m[i] > q) q = m[i]; // here
        }
        if (p == 0) continue;
        if (q == 10000) pesos += p;
        else millas += q;
    }
    cout << pesos << " " << millas << endl;
}
