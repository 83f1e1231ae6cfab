import { updates } from "../last-updated/days.js";
import { encodePath } from "../links.js";
import { type Html, markup } from "../markup.js";
import type { View } from "./view.js";

export function editLink({ options: { editUrl }, page: { file }, output }: View): Html {
  if (editUrl === undefined || file === undefined) return undefined;
  const template = editUrl.includes("{file}") ? editUrl : `${editUrl.replace(/\/$/, "")}/{file}`;
  const url = template.replaceAll("{file}", encodePath(file));
  return markup`<a class="page-edit" href="${url}">${output.translate("Edit this page")}</a>`;
}

export function lastUpdated({ options, page, output }: View): Html {
  const [day] = options.lastUpdated ? output.of(updates, page.name) : [];
  if (!day) return undefined;
  const format = new Intl.DateTimeFormat([output.settings.language, "en"], {
    dateStyle: "long",
    timeZone: "UTC",
  });
  return markup`<p class="page-updated">${output.translate("Last updated:")} <time datetime="${day}">${format.format(new Date(day))}</time></p>`;
}

export function footer({ options }: View): Html {
  return options.footer && markup`<p class="site-footer">${options.footer}</p>`;
}
