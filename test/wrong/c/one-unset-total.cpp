#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, m, totalPesos, totalMillas = 0; // here
    cin >> n >> m;
    vector<int> p(n, 1500), q(n, 1500);
    for (int i = 0; i < m; i++) {
        int a, b, d, k;
        cin >> a >> b >> d >> k;
        if (b == a + 1) {
            p[a] = min(p[a], d);
            if (k != -1) q[a] = min(q[a], k);
        }
    }
    for (int i = 1; i < n; i++) {
        if (p[i] && q[i] < 1500) totalMillas += q[i];
        else totalPesos += p[i]; // here
    }
    cout << totalPesos << " " << totalMillas << endl;
}
