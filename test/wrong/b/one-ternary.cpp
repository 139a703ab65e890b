#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int tot[2] = {0, 0};
    for (int c = 1; c < N; c++) {
        int k = -1, p = 1001;
        for (int i = a.size() - 1; i > 0; i--) { // here
            if (a[i] != c || b[i] != c + 1) continue;
            p = d[i] < p ? d[i] : p;
            if (m[i] >= 0) k = (k < 0 || m[i] < k) ? m[i] : k;
        }
        tot[k >= 0] += k >= 0 ? k : p;
    }
    return {tot[0], tot[1]};
}
