#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int ciudad = 1, gasto = 0, usadas = 0;
    while (ciudad < N) {
        int barato = -1, menos = -1;
        for (int i = 0; i < (int)a.size(); i++) {
            if (a[i] == ciudad && b[i] == ciudad + 1) {
                if (barato == -1 || d[i] < d[barato]) barato = i;
                if (m[i] != -1 && (menos == -1 || m[i] < m[menos])) menos = i;
            }
        }
        if (menos != -1) usadas = usadas + m[barato]; // here
        else gasto = gasto + d[barato];
        ciudad++;
    }
    vector<int> r;
    r.push_back(gasto);
    r.push_back(usadas);
    return r;
}
