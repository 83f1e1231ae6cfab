import { posix } from "node:path";
import type { Parsing } from "@shedu/engine";
import { isRelative, pathIn } from "../common/addresses.js";
import type { MdxOptions } from "./options.js";

/** What an address or a module's name stands for, as a path that Shedu can follow. */
export function placed(typed: string, options: MdxOptions, context: Parsing): string {
  const { aliases = {}, base = "/", flavor } = options;
  const address = typed.replace(/^pathname:\/\/|^!!raw-loader!|\?raw$/g, "");
  for (const [alias, folder] of Object.entries(aliases)) {
    if (!address.startsWith(alias)) continue;
    const from = posix.dirname(context.place?.file ?? context.pageName);
    return posix.join(
      from.replace(/[^/]+/g, (step) => (step === "." ? step : "..")),
      folder,
      address.slice(alias.length),
    );
  }
  const path = pathIn(address);
  if (`${path}/`.startsWith(base) && path) return `/${address.slice(base.length - 1).replace(/^\//, "")}`;
  if (!isRelative(address) || context.exists(context.resolvePath(path))) return address;
  // Docusaurus looks for a file from the top as well.
  if (/\.mdx?$/.test(path))
    return !path.startsWith(".") && context.exists(posix.normalize(path)) ? `/${address}` : address;
  if (flavor !== "starlight" || /\.\w+$/.test(path)) return address;
  return posix.join("/", context.pageName.replace(/(^|\/)index$/, ""), path) + address.slice(path.length);
}
