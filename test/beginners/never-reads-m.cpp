// expect: misplaced-price
#include <iostream>
using namespace std;
int main(){ int n,k,p=0,q=0; cin>>n;
 for(int i=1;i<n;i++){int a,b,d,m;cin>>a>>b>>d>>m; if(m==-1)p+=d;else q+=m;}
 cout<<p<<" "<<q;}
