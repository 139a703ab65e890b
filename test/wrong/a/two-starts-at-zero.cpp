#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int pesos = 0, mill = 0;
    for (int c = 1; c < N; c++) {
        int mp = 0; // here
        int mm = 99999;
        for (int i = 1; i < a.size(); i++) { // here
            if (a[i] == c && b[i] == c + 1) {
                mp = min(mp, d[i]);
                if (m[i] != -1) mm = min(mm, m[i]);
            }
        }
        if (mm != 99999) mill += mm;
        else pesos += mp;
    }
    return {pesos, mill};
}
