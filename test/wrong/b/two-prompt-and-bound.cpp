#include <iostream>
using namespace std;

int main() {
    int N, M, P[105], Q[105];
    cout << "Ingrese N y M: "; // here
    cin >> N >> M;
    for (int i = 0; i < 105; i++) P[i] = Q[i] = 7777;
    for (int i = 0; i < M; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        if (b == a + 1 && d < P[a]) P[a] = d;
        if (b == a + 1 && m >= 0 && m < Q[a]) Q[a] = m;
    }
    int p = 0, q = 0;
    for (int i = 1; i <= N; i++) { // here
        if (Q[i] != 7777) q += Q[i];
        else p += P[i];
    }
    cout << p << " " << q << endl;
}
