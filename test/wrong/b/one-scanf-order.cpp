#include <stdio.h>

int main() {
    int n, m, i, a, b, d, k;
    int P[101], Q[101];
    scanf("%d%d", &n, &m);
    for (i = 0; i < 101; i++) {
        P[i] = 2000;
        Q[i] = 2000;
    }
    for (i = 0; i < m; i++) {
        scanf("%d%d%d%d", &b, &a, &d, &k); // here
        if (a + 1 == b && d < P[a]) P[a] = d;
        if (a + 1 == b && k != -1 && k < Q[a]) Q[a] = k;
    }
    int p = 0, q = 0;
    for (i = 1; i < n; i++) {
        if (Q[i] < 2000 && P[i] > 0) q += Q[i];
        else p += P[i];
    }
    printf("%d %d\n", p, q);
    return 0;
}
