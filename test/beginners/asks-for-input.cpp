// expect: extra-text
#include <iostream>
using namespace std;
int main() {
    int n, k;
    cout << "Ingrese la cantidad de ciudades y de vuelos: "; // here
    cin >> n >> k;
    int a, b, d, m;
    cin >> a >> b >> d >> m;
    if (m < 0) cout << d << " " << 0; else cout << 0 << " " << m;
}
