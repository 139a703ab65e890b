// expect: swaps-prices
#include <iostream>
using namespace std;
int main(){
  int n,k; cin>>n>>k; int x[101],y[101];
  for(int i=0;i<101;i++) x[i]=y[i]=9999;
  while(k--){int a,b,d,m;cin>>a>>b>>m>>d; if(b==a+1){x[a]=min(x[a],d); if(m>=0)y[a]=min(y[a],m);}}
  int p=0,q=0; for(int c=1;c<n;c++) if(y[c]<9999&&x[c])q+=y[c]; else p+=x[c];
  cout<<p<<" "<<q<<endl;
}
