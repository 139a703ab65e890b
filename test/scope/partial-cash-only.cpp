#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> mejor(N, 1000);
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1) mejor[a[i]] = min(mejor[a[i]], d[i]);
    int total = 0;
    for (int c = 1; c < N; c++) total += mejor[c];
    return {total, 0};
}
