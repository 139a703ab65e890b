// expect: same-output
#include <vector>
using namespace std;
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    return {0, 0};
}
