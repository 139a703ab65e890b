#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    long long pesos = 0, mil = 0;
    for (int i = 1; i < N; i++) {
        int mp = 1e9, mm = 1e9;
        bool puede = false;
        for (int j = 0; j < a.size(); j++) {
            if (a[j] == i && b[j] == i + 1) {
                if (m[j] != -1) {
                    puede = true;
                    mm = min(mm, m[j]);
                }
                mp = min(mp, d[j]);
            }
        }
        if (puede) mil += mm; // here
        pesos += mp; // here
    }
    return {(int)pesos, (int)mil};
}
