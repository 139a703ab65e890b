#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        vector<pair<int, int>> v;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] == c && b[i] == c + 1) {
                v.push_back({d[i], 0});
                if (m[i] != -1) v.push_back({0, m[i]});
            }
        }
        sort(v.rbegin(), v.rend()); // here
        p += v[0].first; // here
        q += v[0].second;
    }
    return {p, q};
}
