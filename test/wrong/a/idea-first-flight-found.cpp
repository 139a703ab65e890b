#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> a, vector<int> b, vector<int> d, vector<int> m) {
    int actual = 1, p = 0, q = 0;
    for (int i = 0; i < a.size(); i++) { // here
        if (a[i] == actual && b[i] == actual + 1) { // here
            if (m[i] == -1) p += d[i];
            else q += m[i];
            actual++;
        }
    }
    return {p, q};
}
