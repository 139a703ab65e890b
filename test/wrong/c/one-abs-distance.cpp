#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m;
    scanf("%d %d", &n, &m);
    vector<pair<int, int>> mejor(n + 1, {5000, 5000});
    while (m--) {
        int x, y, d, k;
        scanf("%d %d %d %d", &x, &y, &d, &k);
        if (abs(y - x) != 1) continue; // here
        mejor[x] = min(mejor[x], make_pair(d, 0));
        if (k >= 0) mejor[x] = min(mejor[x], make_pair(0, k));
    }
    int p = 0, q = 0;
    for (int i = 1; i < n; i++) p += mejor[i].first, q += mejor[i].second;
    printf("%d %d\n", p, q);
}
