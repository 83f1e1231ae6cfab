import { verbatim } from "../markup.js";
import type { Handler } from "./state.js";

export const raw: Handler<"raw"> = ({ format, value }) => (format === "html" ? verbatim(value) : []);
