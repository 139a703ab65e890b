#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int totalP = 0, totalM = 0;
    for (int c = 1; c < N; c++) {
        int bp = 1e6, bm = 1e6;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            int p = d[i], q = 0;
            if (m[i] != -1) p = 0, q = m[i];
            if (p < bp || (p == bp && q < bm)) // here
                bp = p;
                bm = q; // here
        }
        totalP += bp;
        totalM += bm;
    }
    return {totalP, totalM};
}
