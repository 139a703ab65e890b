// expect: right
#include <stdio.h>
using namespace std;
int size, count, left[101], right[101];
int main() {
    scanf("%d %d", &size, &count);
    for (int i = 0; i <= 100; i++) left[i] = right[i] = 5000;
    for (int i = 0, a, b, d, m; i < count; i++) {
        scanf("%d %d %d %d", &a, &b, &d, &m);
        if (a + 1 == b && d < left[a]) left[a] = d;
        if (a + 1 == b && m >= 0 && m < right[a]) right[a] = m;
    }
    int p = 0, q = 0;
    for (int i = 1; i < size; i++) {
        if (left[i] && right[i] < 5000) q += right[i];
        else p += left[i];
    }
    printf("%d %d", p, q);
}
