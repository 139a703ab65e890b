#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m, a, b, d, k, p[101], q[101];
    scanf("%d%d", &n, &m);
    for (int i = 1; i <= n; i++) p[i] = q[i] = 9000;
    for (int i = 0; i < m; i++) {
        scanf("%d%d%d%d", &a, &b, &k, &d); // here
        if (b == a + 1 && d < p[a]) p[a] = d;
        if (b == a + 1 && k != -1 && k < q[a]) q[a] = k;
    }
    int x = 0, y = 0;
    for (int i = 1; i < n; i++) {
        if (q[i] < 9000 && p[i] > 0) y += q[i];
        else x += p[i];
    }
    printf("%d\n%d\n", x, y); // here
    return 0;
}
