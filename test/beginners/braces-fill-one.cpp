// expect: only-first-item
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pl[101] = {1001}, mi[101] = {1001}; // here
    for (int i = 0; i < a.size(); i++) if (b[i] == a[i] + 1) {
        if (d[i] < pl[a[i]]) pl[a[i]] = d[i];
        if (m[i] != -1 && m[i] < mi[a[i]]) mi[a[i]] = m[i];
    }
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) if (mi[c] < 1001) q += mi[c]; else p += pl[c];
    return {p, q};
}
