#include <iostream>
using namespace std;

const int MAXV = 100; // here
int A[MAXV], B[MAXV], D[MAXV], K[MAXV]; // here

int main() {
    int n, m;
    cin >> n >> m;
    for (int i = 0; i < m; i++) cin >> A[i] >> B[i] >> D[i] >> K[i];
    int p = 0, q = 0;
    for (int c = 1; c < n; c++) {
        int x = 9999, y = 9999;
        for (int i = 0; i < m; i++)
            if (A[i] == c && B[i] == c + 1) {
                if (D[i] < x) x = D[i];
                if (K[i] >= 0 && K[i] < y) y = K[i];
            }
        if (y < 9999) q += y;
        else p += x;
    }
    cout << p << " " << q << endl;
}
