#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    int mp = 1e9, mq = 1e9; // here
    for (int c = 1; c < N; c++) { // here
        for (int i = 0; i < a.size(); i++) {
            if (a[i] != c || b[i] != c + 1) continue;
            mp = min(mp, d[i]);
            if (m[i] >= 1) mq = min(mq, m[i]); // here
        }
        if (mq == 1e9) p += mp;
        else q += mq;
    }
    return {p, q};
}
