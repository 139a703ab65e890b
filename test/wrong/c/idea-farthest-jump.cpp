#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, millas = 0;
    for (int c = 1; c < N;) {
        int v = -1;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && (v == -1 || b[i] > b[v])) v = i; // here
        if (m[v] == -1 || d[v] == 0) pesos += d[v];
        else millas += m[v];
        c = b[v]; // here
    }
    return {pesos, millas};
}
