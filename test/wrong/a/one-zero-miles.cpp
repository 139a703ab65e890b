#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<int> pesos(N + 1, 1001), mil(N + 1, 1001);
    int M = d.size();
    for (int i = 0; i < M; i++) {
        if (a[i] + 1 == b[i]) {
            if (m[i] > 0 && m[i] < mil[a[i]]) mil[a[i]] = m[i]; // here
            if (d[i] < pesos[a[i]]) pesos[a[i]] = d[i];
        }
    }
    vector<int> res = {0, 0};
    for (int i = 1; i < N; i++) {
        if (pesos[i] == 0) continue;
        if (mil[i] == 1001) res[0] += pesos[i];
        else res[1] += mil[i];
    }
    return res;
}
