#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p = 0, q = 0;
    for (int i = 0; i < N - 1; i++) { // here
        if (a[i] + 1 != b[i]) continue;
        if (m[i] == -1) p += d[i]; // here
        else q += m[i];
    }
    return {p, q};
}
