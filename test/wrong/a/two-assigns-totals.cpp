#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, v;
    cin >> n >> v;
    map<int, int> plata, puntos;
    for (int i = 0; i < v; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        if (b - a != 1) continue;
        if (!plata.count(a) || d < plata[a]) plata[a] = d;
        if (m != -1 && (!puntos.count(a) || m < puntos[a])) puntos[a] = m;
    }
    int x = 0, y = 0;
    for (int i = 1; i < n; i++) {
        if (puntos.count(i) && plata[i] > 0) y = puntos[i]; // here
        else x = plata[i]; // here
    }
    cout << x << " " << y;
}
