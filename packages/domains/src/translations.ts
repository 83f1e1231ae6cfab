import { phrasesByLanguage } from "@shedu/standard";

const LANGUAGES = ["de", "es", "fr", "ja", "pt", "zh"];

/** Each phrase, then its wording in each of `LANGUAGES`. */
const PHRASES = [
  ["Parameters", "Parameter", "Parámetros", "Paramètres", "パラメータ", "Parâmetros", "参数"],
  [
    "Keyword Arguments",
    "Schlüsselwortargumente",
    "Argumentos nombrados",
    "Arguments nommés",
    "キーワード引数",
    "Argumentos nomeados",
    "关键字参数",
  ],
  ["Variables", "Variablen", "Variables", "Variables", "変数", "Variáveis", "变量"],
  ["Raises", "Löst aus", "Lanza", "Lève", "例外", "Levanta", "抛出"],
  ["Throws", "Wirft", "Lanza", "Lève", "例外", "Lança", "抛出"],
  ["Returns", "Rückgabe", "Devuelve", "Renvoie", "戻り値", "Retorna", "返回"],
  [
    "Return type",
    "Rückgabetyp",
    "Tipo devuelto",
    "Type renvoyé",
    "戻り値の型",
    "Tipo de retorno",
    "返回类型",
  ],
  [
    "Return values",
    "Rückgabewerte",
    "Valores devueltos",
    "Valeurs renvoyées",
    "戻り値",
    "Valores de retorno",
    "返回值",
  ],
  ["Yields", "Liefert", "Produce", "Produit", "生成する値", "Produz", "生成"],
  ["Deprecated", "Veraltet", "Obsoleto", "Obsolète", "非推奨", "Obsoleto", "已弃用"],
  [
    "Python Module Index",
    "Index der Python-Module",
    "Índice de módulos de Python",
    "Index des modules Python",
    "Python モジュール索引",
    "Índice de módulos Python",
    "Python 模块索引",
  ],
];

export const translations: Record<string, Record<string, string>> = phrasesByLanguage(LANGUAGES, PHRASES);
