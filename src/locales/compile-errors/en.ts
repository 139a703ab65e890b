import type { CauseId } from "../../tutor/compile-errors/causes.js";

/** `{0}` is the first of the cause's values, as code, and `{#0}` the same as a line number. */
export const en: Record<CauseId, [cause: string, mend: string]> = {
  "windows-header": [
    "{0} only exists on Windows, and the judge does not have it.",
    "Remove that `#include` and whatever you use from it.",
  ],
  "header-name": ["There is no header {0}.", "It is {1}."],
  "spare-header": ["I don't have {0}, and your program does not need it.", "Remove that `#include`."],
  "statement-name": [
    "{0} is in the statement, but it is no parameter of your function.",
    "It is {1}: use that, or keep it in a variable at the start.",
  ],
  "function-as-variable": [
    "{0} is the name of a function, and here you use it as a variable.",
    "Declare a variable for that, best with another name.",
  ],
  "defined-twice": [
    "There are two functions {0}: this one and that of line {#1}.",
    "Keep just one. If you pasted the program twice, delete a copy.",
  ],
  "list-semicolon": ["A `;` ends the declaration before {0}.", "Put commas between the variables."],
  "types-in-call": [
    "A call to {0} takes no types.",
    "Leave just the names: the types go where the function is defined.",
  ],
  "format-comma": [
    "In {0}, a comma goes between each two arguments.",
    "Put one after the text and between the variables.",
  ],
  "malloc-cast": [
    "In C++, what `malloc` returns is not converted by itself, as it is in C.",
    "Put the type in front, as in `(int *)malloc(…)`, or use a `vector`.",
  ],
  "unknown-header": [
    "I can't find {0}.",
    "If it is a standard header, check its name. If it is yours, copy its contents here: it must be a single file.",
  ],
  "include-form": ["That `#include` is not written right.", "It goes like this: {0}."],
  "hash-comment": ["In C++, `#` does not start a comment.", "Use `//`."],
  "define-form": [
    "A `#define` copies all that follows it, an `=` or a `;` included.",
    "Leave just the name and the value.",
  ],
  "long-dash": [
    "There is a long dash, {0}, where two hyphens go. Phones put it in by themselves.",
    "Change it to `--`.",
  ],
  "odd-character": [
    "The character {0} is not C++. It often comes from a PDF, a chat or a stray key.",
    "Delete it and, if it is needed, type it again in your editor.",
  ],
  "unclosed-comment": [
    "That `/*` never closes, and the comment swallows the rest of the program.",
    "Close it with `*/`, or use `//`.",
  ],
  "unclosed-quote": [
    "There is a {0} with no partner.",
    "A text opens and closes on the same line: add the missing one or delete the spare one.",
  ],
  "unclosed-bracket": [
    "There is a {0} that never closes.",
    "Add the missing {1}, or delete the {0} if it is spare.",
  ],
  "extra-bracket": ["There is a {1} that closes nothing.", "Delete it, or add its missing {0}."],
  "unclosed-brace": [
    "The `{` of line {#0} never closes.",
    "Going by the indentation, its `}` goes after this line.",
  ],
  "unopened-brace": [
    "The `}` of line {#0} closes a block that was never opened.",
    "Add a `{` at the end of this line.",
  ],
  "extra-brace": ["There is a `}` that has no `{`.", "Delete it, or add its missing `{`."],
  "uneven-braces": [
    "There are more {0} than {1}, and the compiler only notices here.",
    "Indent what is inside each block: then you can see which one has no partner.",
  ],
  python: ["{0} is not C++; it looks like Python.", "In C++ it is {1}."],
  java: ["{0} is how Java writes it, and it does not work here.", "In C++ it is {1}."],
  "python-elsewhere": [
    "This line is written as in Python.",
    "In C++ the condition goes in parentheses and the block in braces, with no `:`. For example, `for (int i = 0; i < n; i++) { … }`.",
  ],
  "windows-call": [
    "{0} only exists on Windows, and the judge does not have it.",
    "Remove it, or use its standard version.",
  ],
  "for-parts": [
    "A `for` has three parts, with two `;` between them.",
    "It goes like this: `for (int i = 0; i < n; i++)`.",
  ],
  "reversed-operator": ["C++ has no operator {0}.", "It is {1}."],
  "semicolon-before-else": [
    "A spare `;` ends the `if`, and leaves the `else` on its own.",
    "Delete that `;`.",
  ],
  "if-needs-braces": [
    "Without braces an `if` covers one statement, which leaves the `else` on its own.",
    "Put all that belongs to the `if` between `{` and `}`.",
  ],
  "else-with-condition": ["An `else` takes no condition.", "Write `else if (…)`, or delete the condition."],
  "condition-needs-brackets": [
    "All that follows {0} goes inside one pair of parentheses.",
    "Open one right after {0}, and close it at the end of the condition.",
  ],
  "semicolon-after-header": ["A `;` cuts the function off from its body.", "Delete the `;` after the `)`."],
  "missing-semicolon": ["A `;` is missing.", "Add it at the end of that statement."],
  "wrong-ending": ["The statement ends in {0}.", "It must end in `;`."],
  "no-using": [
    "`using namespace std;` is missing, and without it the compiler does not know {0}.",
    "Add it after the `#include`s.",
  ],
  "loop-semicolon": [
    "The `;` after the `)` leaves the loop empty, and what comes below is outside it.",
    "Delete that `;`.",
  ],
  "counter-without-type": ["{0} is not declared.", "Put its type in front of it, inside the `for`: {1}."],
  misspelt: [
    "You wrote {0}, and it seems that you meant {1}.",
    "Change it: every letter counts, and so does its case.",
  ],
  "out-of-scope": [
    "{0} does not exist here: the one on line {#1} only lives inside its block, loop or function.",
    "If you want that one, declare it further out or pass it as a parameter; if it is another, declare it here.",
  ],
  "declared-later": [
    "You use {0} before its definition, which is on line {#1}.",
    "Move it up: C++ reads from top to bottom.",
  ],
  "parameter-without-type": [
    "A parameter lacks its type or its name: {0} stands alone.",
    "Each parameter takes both, as in `(int x, int y)`.",
  ],
  "library-name": [
    "The name {0} is already taken, by the library or by something else of yours.",
    "Give it another name.",
  ],
  "declared-twice": [
    "{0} is already declared in this same block.",
    "If it is the same one, delete the type in front; if it is another, rename it.",
  ],
  "keyword-as-name": [
    "{0} is a reserved word of C++, and a name goes there.",
    "Give the variable another name.",
  ],
  "cin-arrows": ["`cin` reads with `>>`.", "The arrows point at the variable: `cin >> x >> y;`."],
  "cout-arrows": ["`cout` writes with `<<`.", 'Put `<<` before each thing: `cout << x << " " << y;`.'],
  "cin-target": [
    "`cin` can only read into single variables.",
    "A variable goes after each `>>`: no `endl`, texts or calculations.",
  ],
  "stream-of-many": [
    "`cin` and `cout` do not handle a whole vector or pair.",
    "Go one number at a time: `v[i]`, or `p.first` and `p.second`.",
  ],
  "call-needs-brackets": ["{0} is a function, and needs its parentheses.", "Write {1}."],
  "call-with-square": ["A function is called with parentheses, not square brackets.", "Write {1}."],
  "index-with-round": ["{0} is not a function.", "To pick a position, use square brackets: `[` and `]`."],
  "not-a-function": [
    "A parenthesis follows {0}, but that is a value and not a function.",
    "Remove the parentheses or add the missing operator. If it is a variable with a function's name, rename it.",
  ],
  "return-two": ["It takes braces to return two numbers.", "Write {1}."],
  "return-type": ["What you return is not of the type that the function declares.", "Change one of the two."],
  "return-nothing": [
    "That `return` gives nothing back, and {0} must return something.",
    "Put the value after `return`.",
  ],
  "main-type": ["`main` must return a real `int`.", "Write {0}."],
  "push-two": ["That adds a single item, and you give it several values.", "Join them with braces: {1}."],
  "sort-range": ["That function takes a start and an end, not the vector.", "Write {1}."],
  "min-of-many": ["`min` and `max` compare two values.", "For more, use braces: {1}."],
  "needs-index": [
    "{0} is the whole vector, and a single item goes there.",
    "Pick one by its position, as in {1}.",
  ],
  "min-types": [
    "{0} needs two values of the same type.",
    "Check that there are two and, if one is an `int` and the other a `long long` or `1e9`, convert one: `(long long)x`.",
  ],
  "needs-part": [
    "You mix a pair with a single number.",
    "Pick a part with `.first` or `.second`, or make the pair with `{x, y}`.",
  ],
  "needs-order": [
    "C++ does not know how to compare or combine two {0}.",
    "Use their fields, or define the operator; `sort` can take a function that compares.",
  ],
  "not-indexable": [
    "You use `[…]` on something that is no vector or array.",
    "Remove that index, or check how you declared the variable and whether another has its name.",
  ],
  "decimal-index": [
    "{0} gives a number with decimals, and a position must be an integer.",
    "Use an `int`, or convert it with `(int)`.",
  ],
  "bad-subscript": [
    "What is in the square brackets is no position.",
    "It must be an integer; if it is a vector, it needs its own `[i]`.",
  ],
  "no-members": [
    "You ask for {0} of a number or a plain array, which have none.",
    "Check what comes before the dot. `size()` and `push_back` belong to `vector`, and `first` to `pair`.",
  ],
  "dot-or-arrow": ["It takes {0} there.", "`->` is for pointers and iterators, and `.` for all else."],
  "assigns-in-condition": ["`=` assigns, and here you want to compare.", "Write `==`."],
  "not-assignable": [
    "You try to store a value in something that is not a variable.",
    "The variable that changes goes on the left of `=`, and the calculation on the right.",
  ],
  constant: ["You try to change something declared `const`.", "Use another variable, or remove its `const`."],
  "needs-item-type": [
    "{0} has to say what it holds.",
    "That goes between `<` and `>`, as in `vector<int>` or `pair<int, int>`.",
  ],
  "array-needs-size": [
    "That array needs a fixed, whole size.",
    "Give it a number, such as `[205]`, or use a `vector`.",
  ],
  "jump-outside-loop": [
    "{0} only works inside a loop.",
    "Check the loop's braces; to leave the function, use `return`.",
  ],
  "nested-function": ["A function cannot be defined inside another.", "Move it outside, further up."],
  "remainder-of-decimal": [
    "`%` only works on integers, and a number such as `1e9` is a `double`.",
    "Write it out: `1000000000`.",
  ],
  "no-such-member": [
    "That has nothing called {0}.",
    "Check the name, and the type of what comes just before it.",
  ],
  "unknown-type": [
    "{0} stands where a type goes, and is none.",
    "If you meant a type, check its name or define it first.",
  ],
  undeclared: [
    "{0} is not declared at this point.",
    "Check the name or, if it is a new variable, declare it first with its type.",
  ],
  "wrong-arguments": [
    "This call's arguments are not those that the function expects.",
    "Compare their number, order and types with the function's.",
  ],
  "wrong-operands": [
    "That operation cannot be done on values of those types.",
    "See what type each side has, and whether the operator is the one that you meant.",
  ],
  "wrong-value": [
    "That value is not of the type that is needed there.",
    "Compare the type of what receives it with the type of what you give.",
  ],
  "else-alone": [
    "This `else` does not come right after an `if`.",
    "Check the `if`'s braces, and that nothing stands between the two.",
  ],
  "outside-function": [
    "This statement is outside every function.",
    "Move it inside, or look further up for a `}` that closes the function too soon.",
  ],
  "missing-operator": [
    "{0} and {1} stand together, with nothing to join them.",
    "Add the missing operator, comma or `;`, or delete what is spare.",
  ],
  "missing-value": ["{1} cannot come after {0}.", "See what is missing or spare right there."],
  "unexpected-token": [
    "The compiler did not expect {0} in that place.",
    "See what is missing or spare right there.",
  ],
  "missing-include": ["You use something from a header that you did not include.", "Add {0} at the top."],
  narrowing: [
    "In braces, g++ does not turn a number such as `1e9` into an integer.",
    "Write it out: `1000000000`.",
  ],
  "fix-it": ["This line has a sign too few or too many.", "It should read: {0}"],
  pseudocode: ["{0} belongs to pseudocode or Pascal.", "In C++ that part is written {1}."],
  "one-slash": ["A comment starts with two slashes.", "Write `//`."],
  "number-form": ["A number is written with no thousands separators.", "Write {1}."],
  "name-starts-with-digit": [
    "A name cannot start with a digit, as {0} does.",
    "Rename it or, if you meant to multiply, write `*`.",
  ],
  "main-needs-brackets": ["`main` needs its parentheses.", "Write `int main()`."],
  "unknown-function": ["There is no function {0} at this point.", "Check the name, or define it further up."],
};
