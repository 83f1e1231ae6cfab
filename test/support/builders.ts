/** Every bundled builder. Each must build the manual and the fixture, and survive the tests of rebuilds. */
export const BUILDERS = ["html", "singlehtml", "doctree", "markdown", "text"];
