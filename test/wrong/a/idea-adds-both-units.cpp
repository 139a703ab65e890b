#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int mejor = -1;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            if (mejor == -1 || d[i] + m[i] < d[mejor] + m[mejor]) mejor = i; // here
        }
        if (m[mejor] == -1) p += d[mejor];
        else q += m[mejor];
    }
    return {p, q};
}
