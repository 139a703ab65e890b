#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    unordered_map<int, int> plata, puntos;
    for (int i = 0; i < a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        if (plata.find(a[i]) == plata.end()) plata[a[i]] = d[i];
        else plata[a[i]] = min(plata[a[i]], d[i]);
        if (m[i] < 0) continue;
        if (puntos.find(a[i]) == puntos.end()) puntos[a[i]] = m[i];
        else puntos[a[i]] = min(puntos[b[i]], m[i]); // here
    }
    int x = 0, y = 0;
    for (int i = 1; i < N; i++) {
        if (puntos.count(i)) y += puntos[i];
        else x += plata[i];
    }
    return {x, y};
}
