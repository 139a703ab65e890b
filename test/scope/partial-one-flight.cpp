#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    if (m[0] == -1 || d[0] == 0) return {d[0], 0};
    return {0, m[0]};
}
