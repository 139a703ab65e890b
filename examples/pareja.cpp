#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, s;
    cin >> n >> s;
    vector<int> precio(n);
    for (int i = 0; i < n; i++) cin >> precio[i];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
            if (precio[i] + precio[j] == s) {
                cout << i + 1 << " " << j + 1 << "\n";
                return 0;
            }
        }
    }
    cout << "NO\n";
}
