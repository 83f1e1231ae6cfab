/** A fault that ends the whole build, and that no plugin is blamed for. */
export class BuildFault extends Error {
  override readonly name: string = "BuildFault";
}

/** The build cannot start as it was asked to. */
export class UsageFault extends BuildFault {
  override readonly name: string = "UsageFault";
}

/** Something stored in the cache is not what it was. The build starts again without the cache. */
export class CacheDamage extends BuildFault {
  override readonly name = "CacheDamage";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const codeOf = (error: unknown): unknown =>
  error instanceof Error && "code" in error ? error.code : undefined;

/** Runs writes of the engine's own. If they fail, as on a full disk, the build cannot go on. */
export function writing<Result>(what: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw error instanceof BuildFault ? error : new BuildFault(`Cannot write ${what}: ${messageOf(error)}`);
  }
}
