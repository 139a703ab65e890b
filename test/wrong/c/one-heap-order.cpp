#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<priority_queue<pair<int, int>>> colas(N + 1); // here
    for (int i = 0; i < (int)a.size(); i++) {
        if (b[i] != a[i] + 1) continue;
        colas[a[i]].push({d[i], 0}); // here
        if (m[i] != -1) colas[a[i]].push({0, m[i]}); // here
    }
    int x = 0, y = 0;
    for (int c = 1; c < N; c++) {
        x += colas[c].top().first; // here
        y += colas[c].top().second; // here
    }
    return {x, y};
}
