// Goes before the source, so that neither its macros nor an unclosed brace can reach the grader. It includes
// nothing. Argument-dependent lookup finds `millas` at the end of the file, with its real type.

extern "C" {
int __millas_read();
void __millas_print(long long, bool first);
}
template <class V> using __millas_if_integers =
    decltype(V().capacity(), (char (*)[typename V::value_type(1) / 2 == 0 && sizeof(typename V::value_type) > 1 ? 1 : -1])0);
struct __millas_column {
  int *values, count;
  template <class V, __millas_if_integers<V> = nullptr> operator V &() const { return *new V(values, values + count); }
};
// Leaves the type in the binary, where the judge reads it.
template <int usable, class R> void __millas_signature() { const char *volatile kept = __PRETTY_FUNCTION__; (void)kept; }
template <class R, class Call, __millas_if_integers<R> = nullptr> void __millas_show(Call call, int) {
  __millas_signature<1, R>();
  bool first = true;
  for (auto value : call()) __millas_print(value, first), first = false;
}
template <class R, class Call> void __millas_show(Call, long) { __millas_signature<0, R>(); }
template <class C> auto __millas_call(int N, C *c, int) -> decltype(void(millas(N, c[0], c[1], c[2], c[3]))) {
  auto call = [&] { return millas(N, c[0], c[1], c[2], c[3]); };
  __millas_show<decltype(call())>(call, 0);
}
template <class C> void __millas_call(int, C *, long) { __millas_signature<0, C>(); }
template <class C> void __millas_grade() {
  int N = __millas_read(), M = __millas_read();
  C columns[4];
  for (C &column : columns) column = {new int[M], M};
  for (int i = 0; i < 4 * M; i++) columns[i % 4].values[i / 4] = __millas_read();
  __millas_call(N, columns, 0);
}
extern "C" void __millas_grader() { __millas_grade<__millas_column>(); }
