// What a path in an archive says of its file.

/** `reference` is the setter's answer. `output` is the student's, or the only answer that there is. */
export type Role = "input" | "reference" | "output";

export interface FileName {
  /** Absent if the name does not say: the contents have to. */
  role?: Role;
  /** A source, a document or a tool, whatever it holds. */
  isForeign: boolean;
  /** Its extension is none that a case has. */
  hasOddExtension: boolean;
  /** In a folder where a task keeps statements, tools and their own tests. */
  isSupport: boolean;
  directory: string;
  /** The folders and the name, less whatever says which role the file has. */
  folders: string[];
  stem: string;
  /** The same for `caso1`, `salida_01` and `1`. */
  looseStem: string;
  /** Likewise, the innermost first. */
  looseFolders: string[];
}

const EXTENSIONS: [Role, RegExp][] = [
  ["input", /\.(in|inp)(\.txt)?$/],
  ["reference", /(\.inp?|\.txt)?\.(dat|ans|a|sol|expected)(\.txt)?$/],
  ["output", /(\.inp?|\.txt)?\.(out|output|sal|salida)(\.txt)?$/],
];

const WORDS: [Role, RegExp][] = [
  ["reference", /(?<![a-z])(expected|answers?|respuestas?|esperad[oa]s?|ans)(?![a-z])/],
  ["output", /(?<![a-z])(outputs?|salidas?|out|resultados?|results?)(?![a-z])/],
  ["input", /(?<![a-z])(inputs?|entradas?|in)(?![a-z])/],
];

const CASE_WORD = /(?<![a-z])(casos?|cases?|tests?|pruebas?|ejemplos?|examples?|samples?)(?![a-z])/;
const FILLER = /(?<![a-z])(mis?|my|del?|of)(?![a-z])/g;

const NOT_DATA =
  /^(readme|l[eé]e?me|licen[sc]e|makefile|cmakelists|enunciado|statement|notas?|notes?|gen|tags)(\.|$)/;
const FOREIGN =
  /\.(c|cc|cpp|cxx|h|hpp|py|java|class|jar|pas|js|sh|bat|exe|o|dll|so|pdf|tex|sty|ftl|html?|css|md|docx?|odt|png|jpe?g|gif|svg|xml|json|ya?ml|toml|desc|properties)$/;
/** No extension, a text one, or CMS's `input.X`. */
const PLAIN = /^[^.]*$|\.(txt|csv|tsv|\d+)$|^(in|out)put\./;

const SUPPORT =
  /^((validator|checker)-tests|stresses|invalid_\w+|\w+_validators?|(problem_)?statements?(-sections)?|testo|enunciado|gen|generators?|att|attachments|kits?|check|cor)$/;

const roleBy = (table: [Role, RegExp][], text: string) => table.find(([, pattern]) => pattern.test(text));

function loosely(text: string): string {
  const bare = text.replace(CASE_WORD, " ").replace(FILLER, " ");
  const pieces = WORDS.reduce((left, [, word]) => left.replace(word, " "), bare).match(/\p{L}+|\d+/gu) ?? [];
  return pieces.map((piece) => piece.replace(/^0+(?=\d)/, "")).join(" ");
}

export function readFileName(path: string): FileName {
  const all = path.toLowerCase().split("/");
  const name = all.pop() ?? "";
  const extension = roleBy(EXTENSIONS, name);
  const hasOddExtension = !extension && !PLAIN.test(name);
  const ending = extension?.[1] ?? (hasOddExtension ? /(\.inp?)?\.[^.]*$/ : /\.(txt|csv|tsv)$/);
  const base = name.replace(ending, "");
  const word = roleBy(WORDS, base);
  const folderRoles = all.map((folder) => (loosely(folder) === "" ? roleBy(WORDS, folder)?.[0] : undefined));
  const folderRole = folderRoles.findLast((role) => role !== undefined);
  const named = extension?.[0] ?? (hasOddExtension ? undefined : (word?.[0] ?? folderRole));
  // CMS calls the setter's answers `output/output0.txt` and `output.X`.
  const isCms = !extension && (/(^|\/)output\/output\d+\.txt$/.test(path) || /^output\.(?!txt$)/.test(name));
  const stem = word && word[0] === named ? base.replace(word[1], "") : base;
  const folders = all.filter((_, index) => folderRoles[index] === undefined);
  return {
    role: named === "output" && (folderRole === "reference" || isCms) ? "reference" : named,
    isForeign: !extension && (NOT_DATA.test(name) || FOREIGN.test(name)),
    hasOddExtension,
    isSupport: all.some((folder) => SUPPORT.test(folder)),
    directory: all.join("/"),
    folders,
    looseFolders: folders.map(loosely).reverse(),
    stem,
    looseStem: loosely(base),
  };
}

/** `caso3.txt` or `tests/01`, which say "case" without saying "input". */
export function soundsLikeACase({ stem, folders, hasOddExtension }: FileName): boolean {
  if (hasOddExtension) return false;
  if (!/^\d+$/.test(stem)) return /^[\d\W_]*$/.test(stem.replace(CASE_WORD, "")) && /\d/.test(stem);
  const folder = folders.at(-1);
  return folder === undefined || CASE_WORD.test(folder) || /^(subta(rea|sk)|secret)/.test(folder);
}
