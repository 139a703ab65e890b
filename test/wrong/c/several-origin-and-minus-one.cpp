#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int c = 1; c < N; c++) {
        int mp = 5000, mq = 5000;
        for (int i = 0; i < a.size(); i++) {
            if (a[i] == c) { // here
                if (d[i] < mp) mp = d[i];
                if (m[i] < mq) mq = m[i]; // here
            }
        }
        if (mq < 5000 && mp > 0) q += mq;
        else p += mp;
    }
    return {p, q};
}
