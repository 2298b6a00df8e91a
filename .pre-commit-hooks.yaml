# Hooks for pre-commit. docs/command.md shows how to use them.
- id: tocsmith-write
  name: update tables of contents
  description: Updates the tables of contents that Markdown files already have.
  entry: tocsmith write --update-only
  language: node
  files: (?i)\.(md|markdown|mdx)$

- id: tocsmith-check
  name: check tables of contents
  description: Fails if a table of contents is stale, and changes nothing.
  entry: tocsmith write --update-only --check
  language: node
  files: (?i)\.(md|markdown|mdx)$

- id: tocsmith-audit
  name: audit headings and fragment links
  description: Finds dead fragment links and faults in the heading structure.
  entry: tocsmith audit
  language: node
  files: (?i)\.(md|markdown|mdx|html?|xhtml)$

# The whole project, since a changed or deleted file breaks the links of others.
- id: tocsmith-links
  name: check internal links
  description: Finds dead links to pages, fragments and pictures, and stale tables of contents.
  entry: tocsmith check
  language: node
  pass_filenames: false
  always_run: true
