#include <bits/stdc++.h>
using namespace std;

int main() {
    int n, s;
    cin >> n >> s;
    map<int, int> vista;
    for (int i = 1; i <= n; i++) {
        int precio;
        cin >> precio;
        if (vista.count(s - precio)) {
            cout << vista[s - precio] << " " << i << "\n";
            return 0;
        }
        vista[precio] = i;
    }
    cout << "NO\n";
}
