// Evaluador local: lee un caso, llama a millas() y muestra el resultado. No es el oficial.
// Local grader: reads a case, calls millas() and prints the result. It is not the official one.
#include <cstdio>
#include <vector>
using namespace std;

vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m);

int main() {
    int N, M;
    if (scanf("%d %d", &N, &M) != 2 || M < 0) {
        fputs("Faltan N y M. / N and M are missing.\n", stderr);
        return 1;
    }
    vector<int> a(M), b(M), d(M), m(M);
    for (int i = 0; i < M; i++) {
        if (scanf("%d %d %d %d", &a[i], &b[i], &d[i], &m[i]) != 4) {
            fprintf(stderr, "Vuelo %d incompleto. / Flight %d is incomplete.\n", i + 1, i + 1);
            return 1;
        }
    }
    vector<int> result = millas(N, a, b, d, m);
    for (size_t i = 0; i < result.size(); i++) printf(i == 0 ? "%d" : " %d", result[i]);
    printf("\n");
}
