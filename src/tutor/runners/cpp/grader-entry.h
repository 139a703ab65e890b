// Apart from grader.h, because precompiling this would look `millas` up before it exists.
extern "C" void __millas_grader() { __millas_grade<__millas_column>(); }
