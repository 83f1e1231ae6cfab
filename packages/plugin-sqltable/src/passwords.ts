/** Up to the last `@`, since a password may hold one. */
const AFTER_USER = /(?<=^[^:/]*:\/*[^:/]*:).*(?=@)/s;
const AS_PARAMETER = /(?<=(?:^|[?&;\s])(?:password|passwd|pwd)\s*=)[^&]*/gi;

/** The passwords in a connection string, even one that is malformed. */
export const passwordsIn = (url: string): string[] =>
  [AFTER_USER.exec(url)?.[0], ...(url.match(AS_PARAMETER) ?? [])].flatMap((password) => password || []);

export const withoutPassword = (url: string): string =>
  url.replace(AFTER_USER, "***").replace(AS_PARAMETER, "***");
