import type { Language } from "../locales/language.js";
import { noteText } from "../locales/notes.js";
import { quote } from "../locales/wording.js";
import type { Note } from "../tutor/runners/program.js";

export function describeNote(language: Language, note: Note): string {
  const t = noteText[language];
  if (note.kind === "missing-include") return t[note.kind](note.header);
  const sentence = note.kind === "library-name" ? t[note.kind](quote(note.name)) : t[note.kind];
  return "line" in note ? `${t.line} ${note.line}: ${sentence}` : sentence;
}
