#include <bits/stdc++.h>
using namespace std;

#define forsn(i, s, n) for (int i = s; i < n; i++)
#define INF 0x3f3f3f3f
int P[105], Q[105];

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    memset(P, 0x3f, sizeof(P));
    memset(Q, 0x3f, sizeof(Q));
    int M = a.size();
    forsn(i, 0, M) {
        if (b[i] != a[i] + 1) continue;
        P[a[i]] = min(P[a[i]], d[i]);
        if (m[i] != -1) Q[a[i]] = min(Q[a[i]], m[i]);
    }
    int x = 0, y = 0;
    forsn(i, 2, N) { // here
        if (Q[i] == INF || P[i] == 0) x += P[i];
        else y += Q[i];
    }
    return {x, y};
}
