#include <bits/stdc++.h>
using namespace std;

#define fore(i, a, b) for (int i = a; i <= b; i++)
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int M = a.size(), p = 0, q = 0;
    fore(c, 1, N) { // here
        pair<int, int> r = {4000, 0};
        fore(i, 0, M) { // here
            if (a[i] != c || b[i] != c + 1) continue;
            r = min(r, {d[i], 0});
            if (m[i] + 1) r = min(r, {0, m[i]});
        }
        p += r.first;
        q += r.second;
    }
    return {p, q};
}
