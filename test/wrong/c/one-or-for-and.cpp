#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int M = a.size();
    vector<int> res = {0, 0};
    for (int i = 1; i < N; i++) {
        vector<pair<int, int>> opciones;
        for (int j = 0; j < M; j++) {
            if (a[j] == i or b[j] == i + 1) { // here
                opciones.push_back({d[j], 0});
                if (m[j] != -1) opciones.push_back({0, m[j]});
            }
        }
        sort(opciones.begin(), opciones.end());
        res[0] += opciones[0].first;
        res[1] += opciones[0].second;
    }
    return res;
}
