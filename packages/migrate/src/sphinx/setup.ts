import { execute } from "../python/execute.js";
import { Scope } from "../python/scope.js";
import { is, isKnown, isText, nowOf, type Value } from "../python/values.js";
import type { Settings } from "./settings.js";

/** What the calls in a `conf.py`, and in its `setup`, add to the site. */
export interface Added {
  styles: string[];
  scripts: string[];
  tags: string[];
  /** It does more to the application than can be read, so it has to be run. */
  extendsSphinx: boolean;
  /** The defaults of the project's own settings. */
  values: Record<string, Value>;
}

/** Calls that make no difference to the pages. */
const HARMLESS =
  /^(print|(sys\.std(out|err)|warnings|logging|logger|log)\..*|os\.putenv|os\.environ\..*|\w+\.require_sphinx)$/;

/** Takes what it can from the calls, and lists the others. */
export function followSetup(settings: Settings): Added {
  const inner = new Scope(settings.project, settings.scope);
  const setup = settings.peek("setup");
  if (is("function", setup)) {
    const { parameters, body, line } = setup.statement;
    inner.variables.set(parameters[0]?.name ?? "", {
      value: { kind: "imported", name: "app" },
      line,
      doubts: [],
    });
    execute(body, inner);
  }

  const extendsSphinx = setup !== undefined && !is("function", setup);
  const added: Added = { styles: [], scripts: [], tags: [], values: {}, extendsSphinx };
  const lists = new Map([
    ["app.add_css_file", added.styles],
    ["app.add_stylesheet", added.styles],
    ["app.add_js_file", added.scripts],
    ["app.add_javascript", added.scripts],
    ["tags.add", added.tags],
  ]);
  for (const effect of [...settings.scope.effects, ...inner.effects]) {
    const { callee = "", positional, line, text } = effect;
    const [first, second = null] = positional;
    const name = isText(first) ? String(nowOf(first)) : undefined;
    if (name && lists.has(callee)) lists.get(callee)?.push(name);
    else if (name && callee === "app.add_config_value" && isKnown(second)) added.values[name] = second;
    else if (text.startsWith("from ")) settings.noteAt(line, `${text}, whose settings cannot be read`);
    else if (HARMLESS.test(text)) continue;
    else if (inner.effects.includes(effect)) added.extendsSphinx = true;
    else
      settings.noteAt(
        line,
        `${text}(${positional.length > 0 ? (name && /^.{1,60}$/.test(name) ? JSON.stringify(name) : "…") : ""}) is not run`,
      );
  }
  return added;
}
