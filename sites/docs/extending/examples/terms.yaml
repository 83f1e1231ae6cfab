Fact: Something that a page **collects** for other pages to use.
Step: A unit of cached work, such as reading one page.
