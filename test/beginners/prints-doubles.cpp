// expect: decimals
#include <iostream>
using namespace std;
int main(){ int n,k; double x[101],y[101],p=0,q=0; cin>>n>>k;
 for(int i=0;i<101;i++)x[i]=y[i]=1e9;
 while(k--){int a,b;double d,m;cin>>a>>b>>d>>m;if(b==a+1){x[a]=min(x[a],d);if(m>=0)y[a]=min(y[a],m);}}
 for(int c=1;c<n;c++) if(y[c]<1e9&&x[c])q+=y[c];else p+=x[c];
 cout<<fixed<<p<<" "<<q;}
