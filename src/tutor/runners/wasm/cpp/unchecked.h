// Forced on a build that has no run-time checks. The precompiled library still calls them: see runtime.cpp.
extern "C" { int __millas_is_unchecked = 1; }
