// expect: empty-container
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        vector<int> ds, ms;
        for (int i = 0; i < a.size(); i++)
            if (a[i] == c && b[i] == c + 1) { ds.push_back(d[i]); if (m[i] >= 0) ms.push_back(m[i]); }
        sort(ds.begin(), ds.end());
        sort(ms.begin(), ms.end());
        int y = ms.front(); // here
        if (!ms.empty() && ds[0] > 0) q += y; else p += ds[0];
    }
    return {p, q};
}
