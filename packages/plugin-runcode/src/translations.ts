export const translations: Record<string, Record<string, string>> = {
  de: { Code: "Code", Output: "Ausgabe" },
  es: { Code: "Código", Output: "Salida" },
  fr: { Code: "Code", Output: "Sortie" },
  ja: { Code: "コード", Output: "出力" },
  pt: { Code: "Código", Output: "Saída" },
  zh: { Code: "代码", Output: "输出" },
};
