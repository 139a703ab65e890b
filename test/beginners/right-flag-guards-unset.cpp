// expect: right
#include <iostream>
using namespace std;
int main() {
    int n, k, a[200], b[200], d[200], m[200], data = 0, count = 0;
    cin >> n >> k;
    for (int i = 0; i < k; i++) cin >> a[i] >> b[i] >> d[i] >> m[i];
    for (int c = 1; c < n; c++) {
        int p, q;
        bool hayP = false, hayQ = false;
        for (int i = 0; i < k; i++)
            if (a[i] == c && b[i] == c + 1) {
                if (!hayP || d[i] < p) p = d[i], hayP = true;
                if (m[i] >= 0 && (!hayQ || m[i] < q)) q = m[i], hayQ = true;
            }
        if (hayQ && p > 0) count += q;
        else data += p;
    }
    cout << data << " " << count << endl;
    system("pause");
}
