const phrases = (language: string, all: string, some: string): Record<string, string> => ({
  Language: language,
  "This page has not been translated yet.": all,
  "Parts of this page have not been translated yet.": some,
});

export const translations = {
  de: phrases(
    "Sprache",
    "Diese Seite ist noch nicht übersetzt.",
    "Teile dieser Seite sind noch nicht übersetzt.",
  ),
  es: phrases(
    "Idioma",
    "Esta página aún no está traducida.",
    "Algunas partes de esta página aún no están traducidas.",
  ),
  fr: phrases(
    "Langue",
    "Cette page n’est pas encore traduite.",
    "Des passages de cette page ne sont pas encore traduits.",
  ),
  ja: phrases("言語", "このページはまだ翻訳されていません。", "このページの一部はまだ翻訳されていません。"),
  pt: phrases(
    "Idioma",
    "Esta página ainda não foi traduzida.",
    "Partes desta página ainda não foram traduzidas.",
  ),
  zh: phrases("语言", "本页尚未翻译。", "本页的部分内容尚未翻译。"),
};
