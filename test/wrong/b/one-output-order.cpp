#include <bits/stdc++.h>
using namespace std;

int main() {
    int ciudades, vuelos;
    cin >> ciudades >> vuelos;
    int año = 0, puntos = 0;
    vector<int> D(101, 1500), M(101, 1500);
    for (int i = 1; i <= vuelos; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        // sólo sirven los que van a la próxima
        if (b == a + 1) {
            D[b] = min(D[b], d);
            if (m != -1) M[b] = min(M[b], m);
        }
    }
    for (int i = 2; i <= ciudades; i++)
        if (M[i] < 1500 && D[i]) puntos += M[i];
        else año += D[i];
    cout << puntos << " " << año << endl; // here
}
