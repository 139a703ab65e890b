import type { EditKind } from "../tutor/repair/repair-result.js";
import { inBothLanguages } from "./language.js";

/** The question is shown bare, so it must not give the change away. The reason must hold for any edit of its kind. */
export const editText = inBothLanguages(
  {
    comparison: [
      "¿Para qué valores querés que esto se cumpla, y para cuáles se cumple?",
      "La comparación no separaba los casos donde querías.",
    ],
    assignment: [
      "¿Qué tiene que pasar con el valor que la variable ya tenía?",
      "`=` reemplaza el valor, `+=` le suma y `==` solo compara.",
    ],
    minimum: [
      "De todos los valores que pasan por acá, ¿con cuál te quedás?",
      "Hay que quedarse con el más barato.",
    ],
    sign: ["¿Para qué lado va esta cuenta?", "La cuenta iba para el otro lado."],
    "off-by-one": ["¿Es justo ese número, o el de al lado?", "Le errabas por uno."],
    "extra-part": ["¿Hace falta todo lo que hay en esta cuenta?", "Esa parte cambiaba el resultado."],
    "missing-part": ["¿Este valor incluye todo lo que tiene que incluir?", "Faltaba sumar eso."],
    negation: ["¿Cuándo querés que pase esto, y cuándo pasa?", "La condición estaba al revés."],
    "and-or": [
      "¿Tienen que cumplirse todas las partes, o alcanza con una?",
      "`&&` pide las dos cosas, y «o» se conforma con una.",
    ],
    "extra-condition": [
      "¿Hacen falta todas las partes de esta condición?",
      "Una parte de la condición decidía mal algunos casos.",
    ],
    "missing-condition": [
      "¿Hay algún caso que tendrías que tratar distinto acá?",
      "Sin esa condición, ese caso se trata igual que los demás.",
    ],
    condition: [
      "¿Esta condición dice exactamente lo que querés?",
      "Así se cumple justo en los casos que corresponden.",
    ],
    constant: [
      "¿Ese valor sirve para todos los casos?",
      "Con el valor anterior, algunos casos se comparan o se suman mal.",
    ],
    variable: ["¿Cada nombre de esta línea es el que querías usar?", "Usabas un dato en lugar de otro."],
    order: ["¿Cada cosa está en su lugar?", "Iba en el orden contrario."],
    "loop-range": [
      "¿Cuál es el primer valor de este ciclo, y cuál el último?",
      "El ciclo estaba corrido un lugar.",
    ],
    jump: [
      "Después de esto, ¿por dónde tiene que seguir el programa?",
      "`continue` saltea una vuelta, `break` corta el ciclo y `return`, la función.",
    ],
    "extra-statement": ["¿Para qué sirve esta instrucción?", "Deshacía o cortaba algo que hacía falta."],
    place: [
      "¿Cuándo, y cuántas veces, tiene que ejecutarse esto?",
      "El lugar de una instrucción decide cuándo se ejecuta.",
    ],
    semicolon: [
      "¿Qué instrucción queda adentro de esto?",
      "Ese `;` es una instrucción vacía, y lo de abajo quedaba afuera.",
    ],
    "extra-else": [
      "¿Esto depende de lo que pasó en el `if` anterior?",
      "Con `else`, no se miraba cuando el `if` anterior se cumplía.",
    ],
    "missing-else": [
      "¿Esto tiene que ejecutarse también cuando se cumple el `if` anterior?",
      "Sin `else` se hacían las dos cosas.",
    ],
    "missing-step": [
      "¿Qué cambia de una vuelta a la siguiente?",
      "Si la variable no avanza, el ciclo no termina.",
    ],
    "missing-assignment": [
      "Cuando pasa esto, ¿actualizás todo lo que cambia?",
      "Esa variable se quedaba con su valor viejo.",
    ],
    "missing-jump": [
      "Después de esto, ¿tiene que seguir la vuelta?",
      "Si no, el ciclo sigue y lo hace de más.",
    ],
    "missing-return": [
      "¿Qué devuelve la función si llega hasta acá?",
      "Todos los caminos de la función tienen que devolver algo.",
    ],
    reset: [
      "¿Cuánto vale esto al empezar la segunda vuelta del ciclo?",
      "Si no arranca de nuevo, arrastra lo de la vuelta anterior.",
    ],
    "first-value": [
      "¿Cuánto vale esto la primera vez que lo usás?",
      "Una variable local no arranca en 0: arranca con basura.",
    ],
    fill: [
      "¿Con qué valor arranca cada posición?",
      "Para buscar un mínimo, todas las posiciones tienen que arrancar grandes.",
    ],
    redeclared: [
      "¿Qué variable recibe este valor?",
      "Con el tipo adelante creabas otra variable, y la de afuera no cambiaba.",
    ],
    reference: [
      "Cuando cambiás esto, ¿se entera el resto del programa?",
      "Sin `&` trabajabas sobre una copia.",
    ],
    type: [
      "¿Qué valores tiene que poder guardar esto?",
      "Ese tipo no guarda bien todos los valores posibles.",
    ],
    size: ["¿Cuál es la posición más alta que usás?", "Con 100 lugares, el último es el 99."],
    output: [
      "¿Qué imprimís exactamente?",
      "El juez espera solo dos enteros en una línea, con un espacio en el medio.",
    ],
  } satisfies Record<EditKind, [question: string, why: string]>,
  {
    comparison: [
      "For which values should this hold, and for which does it?",
      "The comparison did not draw the line where you wanted it.",
    ],
    assignment: [
      "What should happen to the value that the variable already had?",
      "`=` replaces the value, `+=` adds to it and `==` only compares.",
    ],
    minimum: [
      "Of all the values that come by here, which one do you keep?",
      "The cheapest is the one to keep.",
    ],
    sign: ["Which way does this calculation go?", "It went the other way."],
    "off-by-one": ["Is it exactly that number, or the one next to it?", "It was off by one."],
    "extra-part": ["Is everything in this calculation needed?", "That part changed the result."],
    "missing-part": ["Does this value include all that it should?", "That had to be added."],
    negation: ["When should this happen, and when does it?", "The condition was the wrong way round."],
    "and-or": [
      "Must all the parts hold, or is one enough?",
      '`&&` asks for both, and "or" makes do with one.',
    ],
    "extra-condition": [
      "Is every part of this condition needed?",
      "One part of the condition decided some cases wrongly.",
    ],
    "missing-condition": [
      "Is there a case that you should treat differently here?",
      "Without that condition, that case is treated like all the others.",
    ],
    condition: ["Does this condition say exactly what you mean?", "Now it holds in just the right cases."],
    constant: [
      "Does that value work for every case?",
      "With the old value, some cases are compared or added wrongly.",
    ],
    variable: [
      "Is each name on this line the one that you meant?",
      "It used one piece of data in place of another.",
    ],
    order: ["Is each thing in its place?", "It was the other way round."],
    "loop-range": [
      "What is this loop's first value, and what is its last?",
      "The loop was shifted by one place.",
    ],
    jump: [
      "After this, where should the program go on?",
      "`continue` skips a round, `break` ends the loop and `return` the function.",
    ],
    "extra-statement": ["What is this statement for?", "It undid or cut short something that was needed."],
    place: ["When, and how many times, should this run?", "A statement's place decides when it runs."],
    semicolon: [
      "Which statement is inside this one?",
      "That `;` is an empty statement, and what comes below was left outside.",
    ],
    "extra-else": [
      "Does this depend on what happened in the `if` before?",
      "With `else`, it was skipped whenever that `if` held.",
    ],
    "missing-else": [
      "Should this also run when the `if` before holds?",
      "Without `else`, both things were done.",
    ],
    "missing-step": [
      "What changes from one round to the next?",
      "If the variable does not move on, the loop never ends.",
    ],
    "missing-assignment": [
      "When this happens, do you update all that changes?",
      "That variable kept its old value.",
    ],
    "missing-jump": ["After this, should the round go on?", "Otherwise the loop goes on and does too much."],
    "missing-return": [
      "What does the function return if it gets here?",
      "Every path through the function must return something.",
    ],
    reset: [
      "What is this worth when the loop starts its second round?",
      "Unless it starts afresh, it carries over from the round before.",
    ],
    "first-value": [
      "What is this worth the first time that you use it?",
      "A local variable does not start at 0: it starts with garbage.",
    ],
    fill: [
      "What value does each position start with?",
      "To look for a minimum, every position must start large.",
    ],
    redeclared: [
      "Which variable gets this value?",
      "With the type in front you made another variable, and the outer one did not change.",
    ],
    reference: [
      "When you change this, does the rest of the program find out?",
      "Without `&` you were working on a copy.",
    ],
    type: ["Which values must this be able to hold?", "That type does not hold every possible value well."],
    size: ["What is the highest position that you use?", "With 100 places, the last is 99."],
    output: [
      "What exactly do you print?",
      "The judge expects just two integers on one line, with a space between.",
    ],
  },
);
