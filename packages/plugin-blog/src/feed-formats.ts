// Imported on first use. Naming the two writers keeps the library's parsers out of the bundle.
export { generateAtomFeed, generateRssFeed } from "feedsmith";
