// expect: right
#include <cstdio>
#include <climits>
long mejor[105];
main() {
    long n, k, total = 0;
    scanf("%ld %ld", &n, &k);
    for (int i = 0; i < 105; i++) mejor[i] = LONG_MAX;
    while (k--) {
        long a, b, d, m;
        scanf("%ld%ld%ld%ld", &a, &b, &d, &m);
        if (b != a + 1) continue;
        if (d * 1000000000L < mejor[a]) mejor[a] = d * 1000000000L;
        if (m >= 0 && m < mejor[a]) mejor[a] = m;
    }
    for (int i = 1; i < n; i++) total += mejor[i];
    printf("%ld %ld\n", total / 1000000000L, total % 1000000000L);
}
