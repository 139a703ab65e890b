#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int dinero = 0;
    int puntos = 0;
    for (int ciudad = 1; ciudad < N; ciudad++) {
        puntos = 0; // here
        int baratoD = 100000;
        int baratoM = 100000;
        for (int v = 0; v < a.size(); v++) {
            if (a[v] == ciudad && b[v] == ciudad + 1) {
                if (baratoD > d[v]) baratoD = d[v];
                if (m[v] != -1 && baratoM > m[v]) baratoM = m[v];
            }
        }
        if (baratoM == 100000) {
            dinero = dinero + baratoD;
        } else {
            puntos = puntos + baratoM;
        }
    }
    return {dinero, puntos};
}
