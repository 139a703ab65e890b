// Una solución correcta. / A right solution.
#include <vector>
using namespace std;

const int INF = 1000000;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    int M = a.size();
    int pesos = 0, miles = 0;
    for (int city = 1; city < N; city++) {
        int cash = INF, fare = INF;
        for (int i = 0; i < M; i++) {
            if (a[i] != city || b[i] != city + 1) continue;
            if (d[i] < cash) cash = d[i];
            if (m[i] >= 0 && m[i] < fare) fare = m[i];
        }
        if (cash == 0) continue;
        if (fare < INF) miles += fare;
        else pesos += cash;
    }
    return {pesos, miles};
}
