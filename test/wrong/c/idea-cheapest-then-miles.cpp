#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> elegido(N, -1);
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1 && (elegido[a[i]] == -1 || d[i] < d[elegido[a[i]]])) elegido[a[i]] = i; // here
    int pesos = 0, millas = 0;
    for (int c = 1; c < N; c++) {
        int i = elegido[c];
        if (m[i] != -1 && d[i] > 0) millas += m[i]; // here
        else pesos += d[i];
    }
    return {pesos, millas};
}
