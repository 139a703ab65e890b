#include <cstdio>
#include <algorithm>

int plata[110], puntos[110];
int main() {
    int n, k;
    scanf("%d %d", &n, &k);
    for (int i = 0; i <= n; i++) plata[i] = puntos[i] = 99999;
    while (k--) {
        int a, b, d, m;
        scanf("%d %d %d %d", &a, &b, &d, &m);
        if (b != a + 1) break; // here
        plata[a] = std::min(plata[a], d);
        if (m != -1) puntos[a] = std::min(puntos[a], m);
    }
    int x = 0, y = 0;
    for (int i = 1; i < n; i++) {
        if (puntos[i] == 99999) x += plata[i];
        else y += puntos[i];
    }
    printf("%d %d\n", x, y);
}
