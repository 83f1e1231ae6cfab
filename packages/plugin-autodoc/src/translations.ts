import { phrasesByLanguage } from "@shedu/standard";

const LANGUAGES = ["de", "es", "fr", "ja", "pt", "zh"];

const PHRASES = [
  ["Bases", "Basisklassen", "Bases", "Bases", "基底クラス", "Bases", "基类"],
  ["alias of", "Alias von", "alias de", "alias de", "別名:", "alias de", "别名："],
  ["source", "Quelltext", "código", "source", "ソース", "código", "源代码"],
  ["docs", "Doku", "doc.", "doc.", "説明", "doc.", "文档"],
  [
    "Source code for %s",
    "Quelltext von %s",
    "Código fuente de %s",
    "Code source de %s",
    "%s のソースコード",
    "Código-fonte de %s",
    "%s 的源代码",
  ],
  [
    "API reference",
    "API-Referenz",
    "Referencia de la API",
    "Référence de l’API",
    "API リファレンス",
    "Referência da API",
    "API 参考",
  ],
  ["Modules", "Module", "Módulos", "Modules", "モジュール", "Módulos", "模块"],
  ["Classes", "Klassen", "Clases", "Classes", "クラス", "Classes", "类"],
  ["Functions", "Funktionen", "Funciones", "Fonctions", "関数", "Funções", "函数"],
  ["Exceptions", "Ausnahmen", "Excepciones", "Exceptions", "例外", "Exceções", "异常"],
  ["Methods", "Methoden", "Métodos", "Méthodes", "メソッド", "Métodos", "方法"],
  ["Attributes", "Attribute", "Atributos", "Attributs", "属性", "Atributos", "属性"],
  [
    "Types and constants",
    "Typen und Konstanten",
    "Tipos y constantes",
    "Types et constantes",
    "型と定数",
    "Tipos e constantes",
    "类型与常量",
  ],
  ["Examples", "Beispiele", "Ejemplos", "Exemples", "例", "Exemplos", "示例"],
  ["Notes", "Anmerkungen", "Notas", "Notes", "注記", "Notas", "备注"],
  ["References", "Literatur", "Referencias", "Références", "参考文献", "Referências", "参考文献"],
  ["Members", "Mitglieder", "Miembros", "Membres", "メンバー", "Membros", "成员"],
  ["Types", "Typen", "Tipos", "Types", "型", "Tipos", "类型"],
];

export const translations: Record<string, Record<string, string>> = phrasesByLanguage(LANGUAGES, PHRASES);
