#include <iostream>
#include <vector>
using namespace std;

int vuelto(vector<int> &monedas, int total);

int main() {
    int n, total;
    cin >> n >> total;
    vector<int> monedas(n);
    for (int &moneda : monedas) cin >> moneda;
    cout << vuelto(monedas, total) << "\n";
}
