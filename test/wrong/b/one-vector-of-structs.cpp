#include <bits/stdc++.h>
using namespace std;

struct vuelo {
    int o, f, p, k;
    bool operator<(const vuelo &x) const { return o < x.o; }
};
vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    vector<vuelo> v;
    for (int i = 0; i < a.size(); i++) v.push_back({a[i], b[i], d[i], m[i]});
    sort(v.begin(), v.end());
    int pos = 0, x = 0, y = 0;
    for (int c = 1; c < N; c++) {
        int bp = INT_MAX, bk = INT_MAX;
        while (pos < v.size() && v[pos].o == c) {
            if (v[pos].f == c + 1) {
                bp = min(bp, v[pos].p);
                if (v[pos].k != -1) bk = min(bp, v[pos].k); // here
            }
            pos++;
        }
        if (bk == INT_MAX) x += bp;
        else y += bk;
    }
    return {x, y};
}
