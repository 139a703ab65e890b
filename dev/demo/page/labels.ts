const es = {
  title: "Vista previa local",
  subtitle: "El bot real, con un Discord simulado",
  language: "Idioma",
  command: "Comando",
  options: "Opciones",
  send: "Enviar",
  cancel: "Cancelar",
  examples: "Ejemplos:",
  message: "Mensaje",
  attachment: "Adjunto",
  yes: "Sí",
  no: "No",
  thinking: "pensando…",
  onlyYou: "Solo vos podés ver esto",
  offline: "El servidor de la vista previa no responde. Volvé a correr npm run demo.",
};

const en: typeof es = {
  title: "Local preview",
  subtitle: "The real bot, on a fake Discord",
  language: "Language",
  command: "Command",
  options: "Options",
  send: "Send",
  cancel: "Cancel",
  examples: "Examples:",
  message: "Message",
  attachment: "Attachment",
  yes: "Yes",
  no: "No",
  thinking: "thinking…",
  onlyYou: "Only you can see this",
  offline: "The preview's server does not answer. Run npm run demo again.",
};

export const LABELS = { "es-419": es, "en-US": en };

export type Locale = keyof typeof LABELS;
