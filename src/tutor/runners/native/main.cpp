// Linked only if the student has no main.
extern "C" void __millas_grader();
int main(int, char **) { __millas_grader(); }
