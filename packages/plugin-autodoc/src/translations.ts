const PHRASES = [
  "Bases",
  "alias of",
  "source",
  "docs",
  "Source code for %s",
  "API reference",
  "Modules",
  "Classes",
  "Functions",
  "Exceptions",
  "Methods",
  "Attributes",
  "Types and constants",
  "Examples",
  "Notes",
  "References",
  "Members",
  "Types",
];

const table = (words: string): Record<string, string> =>
  Object.fromEntries(words.split("|").map((word, index) => [PHRASES[index], word]));

export const translations: Record<string, Record<string, string>> = {
  de: table(
    "Basisklassen|Alias von|Quelltext|Doku|Quelltext von %s|API-Referenz|Module|Klassen|Funktionen|Ausnahmen|Methoden|Attribute|Typen und Konstanten|Beispiele|Anmerkungen|Literatur|Mitglieder|Typen",
  ),
  es: table(
    "Bases|alias de|código|doc.|Código fuente de %s|Referencia de la API|Módulos|Clases|Funciones|Excepciones|Métodos|Atributos|Tipos y constantes|Ejemplos|Notas|Referencias|Miembros|Tipos",
  ),
  fr: table(
    "Bases|alias de|source|doc.|Code source de %s|Référence de l’API|Modules|Classes|Fonctions|Exceptions|Méthodes|Attributs|Types et constantes|Exemples|Notes|Références|Membres|Types",
  ),
  ja: table(
    "基底クラス|別名:|ソース|説明|%s のソースコード|API リファレンス|モジュール|クラス|関数|例外|メソッド|属性|型と定数|例|注記|参考文献|メンバー|型",
  ),
  pt: table(
    "Bases|alias de|código|doc.|Código-fonte de %s|Referência da API|Módulos|Classes|Funções|Exceções|Métodos|Atributos|Tipos e constantes|Exemplos|Notas|Referências|Membros|Tipos",
  ),
  zh: table(
    "基类|别名：|源代码|文档|%s 的源代码|API 参考|模块|类|函数|异常|方法|属性|类型与常量|示例|备注|参考文献|成员|类型",
  ),
};
