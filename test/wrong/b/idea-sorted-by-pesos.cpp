#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<int> idx(a.size());
    iota(idx.begin(), idx.end(), 0);
    sort(idx.begin(), idx.end(), [&](int i, int j) { return d[i] < d[j]; }); // here
    vector<bool> hecho(N + 1);
    int p = 0, q = 0;
    for (int i : idx) {
        if (b[i] != a[i] + 1 || hecho[a[i]]) continue; // here
        hecho[a[i]] = true;
        if (m[i] == -1) p += d[i];
        else q += m[i];
    }
    return {p, q};
}
