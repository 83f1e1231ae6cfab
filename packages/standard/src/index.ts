export { type PageNavigation, pageNavigation } from "./navigation/page-navigation.js";
export { type NavigationItem, readingOrder } from "./navigation/site-tree.js";
