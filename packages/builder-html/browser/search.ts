import { openIndex } from "@shedu/search/reader";

Object.assign(document.currentScript ?? {}, { payload: openIndex });
