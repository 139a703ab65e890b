// expect: bad-index
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> res;
    res[0] = 0; // here
    res[1] = 0;
    return res;
}
