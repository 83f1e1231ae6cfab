/** Every bundled builder that writes the site, and does not check it. Each takes the tests of odd input, limits and rebuilds. */
export const BUILDERS = [
  "html",
  "singlehtml",
  "doctree",
  "docx",
  "pdf",
  "epub",
  "man",
  "markdown",
  "rst",
  "text",
];
