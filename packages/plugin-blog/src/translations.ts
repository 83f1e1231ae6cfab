import { phrasesByLanguage } from "@shedu/standard";

const LANGUAGES = ["de", "es", "fr", "ja", "pt", "zh"];

const PHRASES = [
  ["Blog", "Blog", "Blog", "Blog", "ブログ", "Blog", "博客"],
  ["Archive", "Archiv", "Archivo", "Archives", "アーカイブ", "Arquivo", "归档"],
  [
    "All posts",
    "Alle Beiträge",
    "Todas las entradas",
    "Tous les billets",
    "すべての記事",
    "Todas as publicações",
    "全部文章",
  ],
  ["Categories", "Kategorien", "Categorías", "Catégories", "カテゴリー", "Categorias", "分类"],
  ["Keywords", "Schlagwörter", "Palabras clave", "Mots-clés", "キーワード", "Palavras-chave", "关键词"],
  ["Months", "Monate", "Meses", "Mois", "月別", "Meses", "月份"],
  [
    "Newer posts",
    "Neuere Beiträge",
    "Entradas más recientes",
    "Billets plus récents",
    "新しい記事",
    "Mais recentes",
    "较新的文章",
  ],
  [
    "Older posts",
    "Ältere Beiträge",
    "Entradas anteriores",
    "Billets plus anciens",
    "古い記事",
    "Mais antigas",
    "较早的文章",
  ],
  ["Read more", "Weiterlesen", "Leer más", "Lire la suite", "続きを読む", "Ler mais", "阅读全文"],
  ["by %s", "von %s", "por %s", "par %s", "著者: %s", "por %s", "作者：%s"],
];

export const translations: Record<string, Record<string, string>> = phrasesByLanguage(LANGUAGES, PHRASES);
