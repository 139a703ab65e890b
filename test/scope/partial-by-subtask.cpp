#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    if (N == 2) {
        pair<int, int> mejor = {5000, 0};
        for (int i = 0; i < a.size(); i++) {
            if (a[i] > b[i]) continue;
            mejor = min(mejor, {d[i], 0});
            if (m[i] != -1) mejor = min(mejor, {0, m[i]});
        }
        return {mejor.first, mejor.second};
    }
    return {0, 0};
}
