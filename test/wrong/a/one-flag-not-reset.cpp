#include <iostream>
using namespace std;

int a[205], b[205], d[205], m[205];
int main() {
    int N, M;
    cin >> N >> M;
    for (int i = 0; i < M; i++) cin >> a[i] >> b[i] >> d[i] >> m[i];
    int dinero = 0, millas = 0;
    bool hayMillas = false; // here
    for (int c = 1; c < N; c++) { // here
        int minD = 2000, minM = 2000;
        for (int i = 0; i < M; i++) {
            if (a[i] == c && b[i] == c + 1) {
                if (d[i] < minD) minD = d[i];
                if (m[i] > -1) {
                    hayMillas = true;
                    if (m[i] < minM) minM = m[i];
                }
            }
        }
        if (hayMillas) millas += minM;
        else dinero += minD;
    }
    cout << dinero << " " << millas << endl;
    return 0;
}
