#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> p(N + 1, 7000), q(N + 1, 7000);
    for (int i = 0; i < a.size(); i++) {
        if (b[i] == a[i] + 1) {
            p[a[i]] = min(p[a[i]], d[i]);
            if (m[i] != -1); // here
                q[a[i]] = min(q[a[i]], m[i]); // here
        }
    }
    int x = 0, y = 0;
    for (int c = 1; c < N; c++) {
        if (q[c] != 7000 && p[c] != 0) y += q[c];
        x += p[c]; // here
    }
    return {x, y};
}
