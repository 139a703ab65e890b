// expect: uninitialized
#include <iostream>
using namespace std;
int main() {
    int n, k, barato[101], canje[101];
    int pesos, millas = 0;
    cin >> n >> k;
    for (int i = 0; i <= n; i++) barato[i] = canje[i] = 1001;
    for (int i = 0; i < k; i++) {
        int a, b, d, m;
        cin >> a >> b >> d >> m;
        if (b == a + 1 && d < barato[a]) barato[a] = d;
        if (b == a + 1 && m != -1 && m < canje[a]) canje[a] = m;
    }
    for (int i = 1; i < n; i++) {
        if (canje[i] <= 1000 && barato[i] != 0) millas += canje[i];
        else pesos += barato[i]; // here
    }
    cout << pesos << " " << millas;
}
