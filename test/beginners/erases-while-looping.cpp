// expect: useless-flights
#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    for(int j=0;j<(int)a.size();j++) if(b[j]!=a[j]+1){ a.erase(a.begin()+j); b.erase(b.begin()+j); d.erase(d.begin()+j); m.erase(m.begin()+j); }
    vector<pair<int,int>> o(N+1,{1e6,0}); int p=0,q=0;
    for(int j=0;j<(int)a.size();j++){ o[a[j]]=min(o[a[j]],{d[j],0}); if(m[j]>=0) o[a[j]]=min(o[a[j]],{0,m[j]}); }
    for(int c=1;c<N;c++) p+=o[c].first,q+=o[c].second;
    return {p,q};
}
