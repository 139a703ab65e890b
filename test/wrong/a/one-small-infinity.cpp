#include <bits/stdc++.h>
using namespace std;

const int MAXN = 105;
const int INF = 1000; // here
int conPlata[MAXN], conMillas[MAXN];

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    fill(conPlata, conPlata + MAXN, INF);
    fill(conMillas, conMillas + MAXN, INF);
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1) {
            conPlata[b[i]] = min(conPlata[b[i]], d[i]);
            if (m[i] != -1) conMillas[b[i]] = min(conMillas[b[i]], m[i]);
        }
    int p = 0, q = 0;
    for (int i = 2; i <= N; i++) {
        if (conMillas[i] != INF && conPlata[i] != 0) q += conMillas[i];
        else p += conPlata[i];
    }
    return {p, q};
}
