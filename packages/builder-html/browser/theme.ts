import { addCopyButtons } from "./copy-buttons.js";
import { keepFocusInMenu } from "./menu.js";
import { followContents } from "./page-contents.js";
import { applyScheme, connectSchemeButton } from "./scheme.js";
import { focusScrollers } from "./scrollers.js";
import { connectSearch } from "./search/dialog.js";
import { readSettings } from "./settings.js";
import { keepSidebarPlace } from "./sidebar.js";
import { connectTabs } from "./tabs.js";

const settings = readSettings();
document.documentElement.classList.add("js");
applyScheme();

document.addEventListener("DOMContentLoaded", () => {
  connectSchemeButton();
  keepSidebarPlace();
  keepFocusInMenu();
  connectTabs();
  followContents();
  addCopyButtons(settings);
  focusScrollers();
  connectSearch(settings);
});
