/** Every bundled builder that writes the site, and does not check it. Each must build the manual and the fixture, and survive the tests of rebuilds. */
export const BUILDERS = ["html", "singlehtml", "doctree", "docx", "epub", "man", "markdown", "rst", "text"];
