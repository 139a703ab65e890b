// expect: tied-prices
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        vector<pair<int, int>> o;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && b[i] == c + 1) o.push_back(m[i] >= 0 && d[i] > 0 ? make_pair(0, m[i]) : make_pair(d[i], 0));
        auto mejor = *min_element(o.begin(), o.end());
        for (auto t : o) if (t == mejor) p += t.first, q += t.second;
    }
    return {p, q};
}
