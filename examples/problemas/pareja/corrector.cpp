// Called as CMS calls a checker: with the input, the answer and the student's output. It prints the share of the points.
#include <fstream>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

int mark(int share, const string &message) {
    cout << share << "\n";
    cerr << message << "\n";
    return 0;
}

int main(int, char **argv) {
    ifstream input(argv[1]), answer(argv[2]), output(argv[3]);
    int n, s, i, j;
    input >> n >> s;
    vector<int> prices(n + 1);
    for (int k = 1; k <= n; k++) input >> prices[k];
    string right, word;
    answer >> right;
    if (right == "NO") return output >> word && word == "NO" && !(output >> word) ? mark(1, "") : mark(0, "No hay ninguna pareja.");
    if (!(output >> i >> j) || output >> word) return mark(0, "Hay una pareja: van sus dos posiciones.");
    if (min(i, j) < 1 || max(i, j) > n) return mark(0, "Las posiciones van de 1 a N.");
    if (i == j) return mark(0, "Elegiste dos veces la misma figurita.");
    return prices[i] + prices[j] == s ? mark(1, "") : mark(0, "Esas dos no suman S.");
}
