#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<long long, long long>> dp(N + 1, {1e15, 1e15});
    dp[1] = {0, 0};
    for (int c = 2; c <= N; c++) {
        for (int i = 0; i < a.size(); i++) {
            if (b[i] != c || a[i] != c - 1) continue;
            dp[c] = min(dp[c], {dp[c - 1].first + d[i], dp[c - 1].second});
            if (m[i] >= 0) dp[c] = min(dp[c], {dp[c - 1].first, m[i]}); // here
        }
    }
    return {(int)dp[N].first, (int)dp[N].second};
}
