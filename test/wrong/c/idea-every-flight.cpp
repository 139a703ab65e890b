#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        if (m[i] == -1 || d[i] == 0) pesos += d[i]; // here
        else millas += m[i]; // here
    }
    return {pesos, millas};
}
