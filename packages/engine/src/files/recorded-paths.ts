// A recorded path has forward slashes and starts at a folder. On Windows, one on another drive or share is absolute.
import nativePath, { type PlatformPath, posix } from "node:path";

export function recordedPath(folder: string, path: string, platform: PlatformPath = nativePath): string {
  const near = platform.isAbsolute(path) ? platform.relative(folder, path) : path;
  const slashed = near.replaceAll(platform.sep, "/");
  return platform.isAbsolute(near) ? slashed : posix.normalize(slashed).replace(/(?<=.)\/$/, "");
}

/** Quicker than `resolve`, which counts when every file of a site is looked at. */
export const locate = (folder: string, recorded: string, platform: PlatformPath = nativePath): string =>
  platform.isAbsolute(recorded) ? recorded : folder + platform.sep + recorded;

export const isInside = (recorded: string, platform: PlatformPath = nativePath): boolean =>
  recorded !== ".." && !recorded.startsWith("../") && !platform.isAbsolute(recorded);
