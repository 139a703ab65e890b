// Forced on the optimised build: see streams.cpp.
extern "C" int __millas_quick_cin();
static int __millas_has_quick_cin = __millas_quick_cin();
