// expect: pesos-stay-zero
#include <bits/stdc++.h>
using namespace std;

int x[101]; 
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<int> y(N,5000); int p=0,q=0;
    for (int j = 0; j < a.size(); j++) if (b[j] == a[j] + 1) { x[a[j]]=min(x[a[j]],d[j]); if (m[j] >= 0) y[a[j]]=min(y[a[j]],m[j]); }
    for (int c = 1; c < N; c++) if (y[c]<5000) q+=y[c]; else p+=x[c];
    return {p, q};
}
