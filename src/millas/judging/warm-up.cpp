// Judged by each new child, so that no student pays for its first build. It is wrong, to warm the diagnosis too.
#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<vector<pair<int, int>>> legs(n + 1);
  int totals[2] = {0, 0};
  for (int i = 0; i < k; i++) {
    int a, b, d, m;
    cin >> a >> b >> d >> m;
    if (b == a + 1) legs[a].push_back(m < 0 ? make_pair(d, 0) : make_pair(0, m));
  }
  for (auto &leg : legs) {
    if (leg.empty()) continue;
    sort(leg.begin(), leg.end());
    totals[0] += leg[0].first;
    totals[1] += leg[0].second;
  }
  cout << totals[0] << " " << totals[1] << endl;
}
