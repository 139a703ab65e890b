#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(0);
    cin.tie(0);
    int N, M;
    cin >> N >> M;
    vector<vector<pair<int, int>>> op(N + 1);
    for (int i = 0; i < N; i++) { // here
        int a = 0, b = 0, d, m;
        cin >> a >> b >> d >> m;
        if (a + 1 == b) {
            op[a].emplace_back(d, 0);
            if (m != -1) op[a].emplace_back(0, m);
        }
    }
    long long p = 0, q = 0;
    for (int i = 1; i < N; i++) {
        sort(op[i].begin(), op[i].end());
        p += op[i][0].first;
        q += op[i][0].second;
    }
    cout << p << ' ' << q << '\n';
}
