#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> P(N + 1, 1e6), Q(N + 1, 1e6);
    for (int i = 0; i < a.size(); i++) { // here
        P[a[i]] = d[i]; // here
        if (m[i] != -1) Q[a[i]] = min(Q[a[i]], m[i]);
    }
    int p = 0, q = 0;
    for (int i = 1; i < N; i++) {
        if (Q[i] != 1e6) q += Q[i];
        else p += P[i];
    }
    return {p, q};
}
