// expect: always-miles
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> mejor(N, {5000, 0});
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1) mejor[a[i]] = min(mejor[a[i]], m[i] < 0 ? make_pair(d[i], 0) : make_pair(0, m[i]));
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) p += mejor[c].first, q += mejor[c].second;
    return {p, q};
}
