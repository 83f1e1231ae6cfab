import { encodePath } from "../links.js";
import { type Html, markup } from "../markup.js";
import type { View } from "./view.js";

export function editLink({ options: { editUrl }, page: { file }, output }: View): Html {
  if (editUrl === undefined || file === undefined) return undefined;
  const template = editUrl.includes("{file}") ? editUrl : `${editUrl.replace(/\/$/, "")}/{file}`;
  const url = template.replaceAll("{file}", encodePath(file));
  return markup`<a class="page-edit" href="${url}">${output.translate("Edit this page")}</a>`;
}

export function footer({ options }: View): Html {
  return options.footer && markup`<p class="site-footer">${options.footer}</p>`;
}
