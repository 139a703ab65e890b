// expect: price-order
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int p=0,q=0;
    for (int c = 1; c < N; c++) { int k=-1;
      for (int j = 0; j < a.size(); j++) if (a[j]==c&&b[j]==c+1&&(k<0||d[j]<d[k])) k=j;
      if (m[k]!=-1&&m[k]<d[k]) q+=m[k]; else p+=d[k]; }
    return {p, q};
}
