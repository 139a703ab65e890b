#include <iostream>
#include <vector>
using namespace std;

int main() {
    int n;
    cin >> n;
    vector<int> t(n);
    for (int i = 0; i < n; i++) cin >> t[i];
    int actual = 1, mejor = 1;
    for (int i = 1; i < n; i++) {
        if (t[i] >= t[i - 1]) actual++;
        else actual = 1;
        mejor = max(mejor, actual);
    }
    cout << mejor << endl;
}
