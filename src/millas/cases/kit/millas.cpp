#include <vector>
using namespace std;

// Completá esta función. Tiene que devolver {pesos, millas}.
// Fill in this function. It must return {pesos, miles}.
//
//   g++ -O2 millas.cpp grader.cpp -o solucion && ./solucion < CASO.in
vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m) {
    return {0, 0};
}
