// expect: wrong-placeholder
#include <stdio.h>
int main(){ int n=0,k=0,x[101],y[101],p=0,q=0;
 scanf("%d %d",&n,k); // here
 for(int i=0;i<101;i++)x[i]=y[i]=9999;
 for(int i=0;i<k;i++){int a,b,d,m;scanf("%d %d %d %d",&a,&b,&d,&m);if(b==a+1){if(d<x[a])x[a]=d;if(m>=0&&m<y[a])y[a]=m;}}
 for(int c=1;c<n;c++) if(y[c]<9999&&x[c])q+=y[c];else p+=x[c];
 printf("%d %d\n",p,q);}
