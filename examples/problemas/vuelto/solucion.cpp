#include <vector>
using namespace std;

const int IMPOSIBLE = 1000000;

int vuelto(vector<int> &monedas, int total) {
    vector<int> menos(total + 1, IMPOSIBLE);
    menos[0] = 0;
    for (int monto = 1; monto <= total; monto++) {
        for (int moneda : monedas) {
            if (moneda <= monto) menos[monto] = min(menos[monto], menos[monto - moneda] + 1);
        }
    }
    return menos[total] == IMPOSIBLE ? -1 : menos[total];
}
