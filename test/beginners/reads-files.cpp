// expect: uses-files
#include <fstream>
using namespace std;
int main() {
    ifstream entrada("millas.in"); // here
    ofstream salida("millas.out");
    int n = 0, k = 0;
    entrada >> n >> k;
    salida << n << " " << k;
}
