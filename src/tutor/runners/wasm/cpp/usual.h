// The library functions that most programs call. A build that includes this takes them from usual.o, and does not
// compile them again. A build that optimises the library, or counts its steps, must do without.

#ifndef __MILLAS_USUAL
#define __MILLAS_USUAL extern template
#endif

// usual.o is built as C++17.
#if __cplusplus == 201703L
__MILLAS_USUAL std::vector<int>::vector(size_t);
__MILLAS_USUAL std::vector<int>::vector(size_t, const int &);
__MILLAS_USUAL std::vector<int>::vector(int *, int *);
__MILLAS_USUAL std::vector<int>::vector(std::initializer_list<int>);
__MILLAS_USUAL std::vector<int>::vector(const std::vector<int> &);
__MILLAS_USUAL std::vector<int>::~vector();
__MILLAS_USUAL std::vector<int> &std::vector<int>::operator=(const std::vector<int> &);
__MILLAS_USUAL void std::vector<int>::push_back(const int &);
__MILLAS_USUAL void std::vector<int>::push_back(int &&);
__MILLAS_USUAL void std::vector<int>::resize(size_t);
__MILLAS_USUAL void std::vector<int>::assign(size_t, const int &);
__MILLAS_USUAL std::ostream &std::__put_character_sequence(std::ostream &, const char *, size_t);
__MILLAS_USUAL std::ostream &std::endl(std::ostream &);
#endif
