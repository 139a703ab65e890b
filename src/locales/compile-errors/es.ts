import type { CauseId } from "../../tutor/compile-errors/causes.js";

/** `{0}` is the first of the cause's values, as code, and `{#0}` the same as a line number. */
export const es: Record<CauseId, [cause: string, mend: string]> = {
  "windows-header": [
    "{0} existe solo en Windows, y el juez no lo tiene.",
    "Sacá ese `#include` y lo que uses de él.",
  ],
  "header-name": ["No existe ninguna biblioteca {0}.", "Se escribe {1}."],
  "spare-header": ["No tengo {0}, y tu programa no lo necesita.", "Sacá ese `#include`."],
  "statement-name": [
    "{0} está en el enunciado, pero no es un parámetro de tu función.",
    "Vale {1}: usá eso, o guardalo en una variable al principio.",
  ],
  "function-as-variable": [
    "{0} es el nombre de una función, y acá lo usás como variable.",
    "Declará una variable para eso, mejor con otro nombre.",
  ],
  "defined-twice": [
    "Hay dos funciones {0}: esta y la de la línea {#1}.",
    "Dejá una sola. Si pegaste el programa dos veces, borrá una copia.",
  ],
  "list-semicolon": ["Un `;` termina la declaración antes de {0}.", "Separá las variables con comas."],
  "types-in-call": [
    "Al llamar a {0} no se ponen los tipos.",
    "Dejá solo los nombres: los tipos van donde se define la función.",
  ],
  "format-comma": [
    "En {0}, cada argumento va separado con una coma.",
    "Poné una después del texto y entre las variables.",
  ],
  "malloc-cast": [
    "En C++, lo que devuelve `malloc` no se convierte solo, como en C.",
    "Poné el tipo adelante, como en `(int *)malloc(…)`, o usá un `vector`.",
  ],
  "unknown-header": [
    "No encuentro {0}.",
    "Si es de la biblioteca estándar, revisá el nombre. Si es tuyo, copiá su contenido acá: va un solo archivo.",
  ],
  "include-form": ["Ese `#include` está mal escrito.", "Va así: {0}."],
  "hash-comment": ["En C++, `#` no empieza un comentario.", "Usá `//`."],
  "define-form": [
    "Un `#define` copia todo lo que le sigue, incluido un `=` o un `;`.",
    "Dejá solo el nombre y el valor.",
  ],
  "long-dash": [
    "Hay una raya larga, {0}, donde van dos guiones. Los celulares la ponen solos.",
    "Cambiala por `--`.",
  ],
  "odd-character": [
    "El carácter {0} no es de C++. Suele venir de un PDF, un chat o una tecla de más.",
    "Borralo y, si hace falta, tipealo de nuevo en tu editor.",
  ],
  "unclosed-comment": [
    "Ese `/*` no se cierra, y el comentario se come el resto del programa.",
    "Cerralo con `*/`, o usá `//`.",
  ],
  "unclosed-quote": [
    "Hay una {0} sin su pareja.",
    "Un texto se abre y se cierra en la misma línea: agregá la que falta o borrá la que sobra.",
  ],
  "unclosed-bracket": ["Hay un {0} que no se cierra.", "Agregá el {1} que falta, o borrá el {0} si sobra."],
  "extra-bracket": ["Hay un {1} que no cierra nada.", "Borralo, o agregá el {0} que le falta."],
  "unclosed-brace": [
    "La `{` de la línea {#0} no se cierra.",
    "Por la sangría, su `}` va después de esta línea.",
  ],
  "unopened-brace": [
    "La `}` de la línea {#0} cierra un bloque que nunca se abrió.",
    "Agregá una `{` al final de esta línea.",
  ],
  "extra-brace": ["Hay una `}` que no tiene su `{`.", "Borrala, o agregá la `{` que le falta."],
  "uneven-braces": [
    "Hay más {0} que {1}, y el compilador recién lo nota acá.",
    "Dale más sangría a lo que está dentro de cada bloque: así se ve cuál quedó sin pareja.",
  ],
  python: ["{0} no es C++; se parece a Python.", "En C++ se escribe {1}."],
  java: ["{0} se usa en Java, pero acá no sirve.", "En C++ va {1}."],
  "python-elsewhere": [
    "Esta línea está escrita como en Python.",
    "En C++ la condición va entre paréntesis y el bloque entre llaves, sin `:`. Por ejemplo, `for (int i = 0; i < n; i++) { … }`.",
  ],
  "windows-call": [
    "{0} existe solo en Windows, y el juez no lo tiene.",
    "Sacalo, o usá su versión estándar.",
  ],
  "for-parts": [
    "Un `for` tiene tres partes, separadas por dos `;`.",
    "Va así: `for (int i = 0; i < n; i++)`.",
  ],
  "reversed-operator": ["El operador {0} no existe en C++.", "Se escribe {1}."],
  "semicolon-before-else": ["Un `;` de más termina el `if`, y el `else` se queda solo.", "Borrá ese `;`."],
  "if-needs-braces": [
    "Sin llaves, un `if` abarca una sola instrucción, y el `else` se queda solo.",
    "Poné entre `{` y `}` todo lo que va con el `if`.",
  ],
  "else-with-condition": ["Un `else` no lleva condición.", "Escribí `else if (…)`, o borrá la condición."],
  "condition-needs-brackets": [
    "Lo que sigue a {0} va entero dentro de un par de paréntesis.",
    "Abrí uno justo después de {0} y cerralo al final de la condición.",
  ],
  "semicolon-after-header": [
    "Un `;` separa la función de su cuerpo.",
    "Borrá el `;` que está después del `)`.",
  ],
  "missing-semicolon": ["Falta un `;`.", "Agregalo al final de esa instrucción."],
  "wrong-ending": ["La instrucción termina en {0}.", "Tiene que terminar en `;`."],
  "no-using": [
    "Falta `using namespace std;`, y sin eso el compilador no conoce {0}.",
    "Agregalo después de los `#include`.",
  ],
  "loop-semicolon": [
    "El `;` que sigue al `)` deja el ciclo vacío, y lo de abajo queda afuera.",
    "Borrá ese `;`.",
  ],
  "counter-without-type": ["{0} no está declarada.", "Poné su tipo adelante, dentro del `for`: {1}."],
  misspelt: [
    "Escribiste {0}, y parece que querías {1}.",
    "Cambialo: cada letra cuenta, y las mayúsculas también.",
  ],
  "out-of-scope": [
    "Acá {0} no existe: la de la línea {#1} vive solo dentro de su bloque, su ciclo o su función.",
    "Si querés esa misma, declarala más afuera o pasala como parámetro; si es otra, declarala acá.",
  ],
  "declared-later": [
    "Usás {0} antes de su definición, que está en la línea {#1}.",
    "Movela más arriba: C++ lee de arriba hacia abajo.",
  ],
  "parameter-without-type": [
    "A un parámetro le falta el tipo o el nombre: {0} está solo.",
    "Cada parámetro lleva los dos, como en `(int x, int y)`.",
  ],
  "library-name": [
    "El nombre {0} ya está usado, por la biblioteca o por otra cosa tuya.",
    "Ponele otro nombre.",
  ],
  "declared-twice": [
    "{0} ya está declarada en este mismo bloque.",
    "Si es la misma, borrá el tipo de adelante; si es otra, cambiale el nombre.",
  ],
  "keyword-as-name": [
    "{0} es una palabra reservada de C++, y ahí va un nombre.",
    "Ponele otro nombre a la variable.",
  ],
  "cin-arrows": ["`cin` lee con `>>`.", "Las flechas apuntan a la variable: `cin >> x >> y;`."],
  "cout-arrows": ["`cout` escribe con `<<`.", 'Poné `<<` antes de cada cosa: `cout << x << " " << y;`.'],
  "cin-target": [
    "`cin` solo puede leer en variables sueltas.",
    "Después de cada `>>` va una variable: sin `endl`, textos ni cuentas.",
  ],
  "stream-of-many": [
    "`cin` y `cout` no manejan un vector ni un par entero.",
    "Andá de a un número: `v[i]`, o `p.first` y `p.second`.",
  ],
  "call-needs-brackets": ["{0} es una función, y le faltan los paréntesis.", "Escribí {1}."],
  "call-with-square": ["Una función se llama con paréntesis, no con corchetes.", "Escribí {1}."],
  "index-with-round": ["{0} no es una función.", "Para elegir una posición van corchetes: `[` y `]`."],
  "not-a-function": [
    "Después de {0} hay un paréntesis, pero eso es un valor y no una función.",
    "Sacá los paréntesis o agregá el operador que falta. Si es una variable con el nombre de una función, cambiáselo.",
  ],
  "return-two": ["Para devolver dos números hacen falta llaves.", "Escribí {1}."],
  "return-type": ["Lo que devolvés no es del tipo que declara la función.", "Cambiá uno de los dos."],
  "return-nothing": [
    "Ese `return` no devuelve nada, y {0} tiene que devolver algo.",
    "Poné el valor después de `return`.",
  ],
  "main-type": ["`main` tiene que devolver un `int` de verdad.", "Escribí {0}."],
  "push-two": ["Ahí se agrega un solo elemento, y le pasás varios valores.", "Juntalos con llaves: {1}."],
  "sort-range": ["Esa función recibe un principio y un final, no el vector.", "Escribí {1}."],
  "min-of-many": ["`min` y `max` comparan dos valores.", "Para más, usá llaves: {1}."],
  "needs-index": [
    "{0} es el vector entero, y ahí va un solo elemento.",
    "Elegí uno con su posición, como {1}.",
  ],
  "min-types": [
    "{0} necesita dos valores del mismo tipo.",
    "Revisá que sean dos y, si uno es `int` y el otro `long long` o `1e9`, convertí uno: `(long long)x`.",
  ],
  "needs-part": [
    "Mezclás un par con un número suelto.",
    "Elegí una parte con `.first` o `.second`, o armá el par con `{x, y}`.",
  ],
  "needs-order": [
    "C++ no sabe comparar ni operar dos {0}.",
    "Usá sus campos, o definí el operador; a `sort` le podés pasar una función que compare.",
  ],
  "not-indexable": [
    "Usás `[…]` sobre algo que no es un vector ni un arreglo.",
    "Sacá ese índice, o revisá cómo declaraste la variable y si otra tiene el mismo nombre.",
  ],
  "decimal-index": [
    "{0} da un número con decimales, y una posición tiene que ser un entero.",
    "Usá un `int`, o convertilo con `(int)`.",
  ],
  "bad-subscript": [
    "Lo que está entre corchetes no sirve como posición.",
    "Tiene que ser un entero; si es un vector, le falta su propio `[i]`.",
  ],
  "no-members": [
    "Pedís {0} de un número o de un arreglo común, que no lo tienen.",
    "Revisá qué hay antes del punto. `size()` y `push_back` son de `vector`; `first`, de `pair`.",
  ],
  "dot-or-arrow": ["Ahí va {0}.", "`->` es para punteros e iteradores, y `.` para todo lo demás."],
  "assigns-in-condition": ["`=` asigna, y acá querés comparar.", "Poné `==`."],
  "not-assignable": [
    "Intentás guardar un valor en algo que no es una variable.",
    "A la izquierda del `=` va la variable que cambia, y a la derecha, la cuenta.",
  ],
  constant: ["Intentás cambiar algo declarado `const`.", "Usá otra variable, o sacale el `const`."],
  "needs-item-type": [
    "A {0} le falta decir qué guarda.",
    "Va entre `<` y `>`, como en `vector<int>` o `pair<int, int>`.",
  ],
  "array-needs-size": [
    "Ese arreglo necesita un tamaño entero y fijo.",
    "Poné un número, como `[205]`, o usá un `vector`.",
  ],
  "jump-outside-loop": [
    "{0} solo sirve dentro de un ciclo.",
    "Revisá las llaves del ciclo; para salir de la función, usá `return`.",
  ],
  "nested-function": ["No se puede definir una función dentro de otra.", "Movela afuera, más arriba."],
  "remainder-of-decimal": [
    "`%` solo funciona con enteros, y un número como `1e9` es un `double`.",
    "Escribilo entero: `1000000000`.",
  ],
  "no-such-member": [
    "Eso no tiene nada que se llame {0}.",
    "Revisá el nombre, y de qué tipo es lo que está justo antes.",
  ],
  "unknown-type": [
    "{0} está donde va un tipo, y no es ninguno.",
    "Si querías un tipo, revisá su nombre o definilo antes.",
  ],
  undeclared: [
    "{0} no está declarada en este punto.",
    "Revisá el nombre o, si es una variable nueva, declarala antes con su tipo.",
  ],
  "wrong-arguments": [
    "Los argumentos de esta llamada no son los que la función espera.",
    "Compará cuántos son, su orden y su tipo con los de la función.",
  ],
  "wrong-operands": [
    "Esa operación no se puede hacer con valores de esos tipos.",
    "Fijate de qué tipo es cada lado, y si el operador es el que querías.",
  ],
  "wrong-value": [
    "Ese valor no es del tipo que hace falta ahí.",
    "Compará el tipo de lo que recibe con el de lo que le das.",
  ],
  "else-alone": [
    "Este `else` no viene justo después de un `if`.",
    "Revisá las llaves del `if`, y que no haya nada entre los dos.",
  ],
  "outside-function": [
    "Esta instrucción quedó fuera de toda función.",
    "Movela adentro, o buscá más arriba una `}` que cierra la función antes de tiempo.",
  ],
  "missing-operator": [
    "{0} y {1} están juntos, sin nada que los una.",
    "Agregá el operador, la coma o el `;` que falta, o borrá lo que sobra.",
  ],
  "missing-value": ["Después de {0} no puede venir {1}.", "Mirá qué falta o qué sobra justo ahí."],
  "unexpected-token": [
    "El compilador no esperaba {0} en ese lugar.",
    "Mirá qué falta o qué sobra justo ahí.",
  ],
  "missing-include": ["Usás algo de una biblioteca que no incluiste.", "Agregá {0} al principio."],
  narrowing: [
    "Entre llaves, g++ no convierte un número como `1e9` en entero.",
    "Escribilo entero: `1000000000`.",
  ],
  "fix-it": ["A esta línea le falta o le sobra un signo.", "Tiene que quedar así: {0}"],
  pseudocode: ["{0} es de pseudocódigo o de Pascal.", "En C++ esa parte se escribe así: {1}."],
  "one-slash": ["Un comentario empieza con dos barras.", "Escribí `//`."],
  "number-form": ["Un número se escribe sin separadores de miles.", "Escribí {1}."],
  "name-starts-with-digit": [
    "Un nombre no puede empezar con un dígito, como {0}.",
    "Cambiale el nombre o, si querías multiplicar, poné `*`.",
  ],
  "main-needs-brackets": ["A `main` le faltan los paréntesis.", "Escribí `int main()`."],
  "unknown-function": [
    "No hay ninguna función {0} en este punto.",
    "Revisá el nombre, o definila más arriba.",
  ],
};
