#include <bits/stdc++.h>
using namespace std;

pair<int, int> tramo(int c, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    pair<int, int> r(1 << 30, 0);
    for (unsigned i = 0; i < a.size(); ++i)
        if (a[i] == c and b[i] == c + 1) {
            r = min(r, make_pair(d[i], 0));
            if (m[i] >= 0) r = min(r, make_pair(m[i], 0)); // here
        }
    return r;
}
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> ans(2);
    for (int c = 1; c < N; ++c) {
        auto t = tramo(c, a, b, d, m);
        ans[0] += t.first;
        ans[1] += t.second;
    }
    return ans;
}
