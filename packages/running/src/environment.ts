/** What keeps a program's output the same on every machine and terminal. */
export const FIXED_VARIABLES: Readonly<Record<string, string | undefined>> = {
  TZ: "UTC",
  LANG: "C.UTF-8",
  LC_ALL: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
  LANGUAGE: undefined,
  COLUMNS: "80",
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  PYTHONHASHSEED: "0",
  PYTHONUTF8: "1",
  PYTHONIOENCODING: undefined,
  PYTHONUNBUFFERED: "1",
  PYTHONDONTWRITEBYTECODE: "1",
  MPLBACKEND: "Agg",
};
