const SYMBOLS = new Map(
  Object.entries({
    ...{ "(tm)": "™", "(c)": "©", "(r)": "®", "c/o": "℅", "+/-": "±", "=/=": "≠" },
    ...{ "<-->": "↔", "-->": "→", "<--": "←", "1/4": "¼", "1/2": "½", "3/4": "¾", "1/3": "⅓", "2/3": "⅔" },
  }),
);
const SYMBOL = /\((?:tm|c|r)\)|\bc\/o\b|\+\/-|=\/=|<-->|(?<!-)-->|<--(?!-)|(?<![\d/])\d\/\d(?![\d/])/g;

export const withSymbols = (text: string): string =>
  text.replace(SYMBOL, (typed) => SYMBOLS.get(typed) ?? typed);
