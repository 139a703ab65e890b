#include <bits/stdc++.h>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    vector<pair<int, int>> todos;
    for (int i = 0; i < a.size(); i++)
        if (b[i] == a[i] + 1) todos.push_back(m[i] == -1 || d[i] == 0 ? make_pair(d[i], 0) : make_pair(0, m[i]));
    sort(todos.begin(), todos.end()); // here
    int pesos = 0, millas = 0;
    for (int i = 0; i < N - 1; i++) { // here
        pesos += todos[i].first;
        millas += todos[i].second;
    }
    return {pesos, millas};
}
