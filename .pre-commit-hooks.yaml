# Includes and API sources change the help too, so any Markdown, Lua or Vim file starts these, as does a help file.
- id: panvimdoc
  name: panvimdoc-ts
  description: Write the Vim help file, and fail if it changed
  language: node
  entry: panvimdoc-ts --fail-on-change
  files: (?i)\.(md|markdown|lua|vim)$|^doc/
  pass_filenames: false
- id: panvimdoc-check
  name: panvimdoc-ts (check)
  description: Fail if the Vim help file is stale or missing, and write nothing
  language: node
  entry: panvimdoc-ts --check
  files: (?i)\.(md|markdown|lua|vim)$|^doc/
  pass_filenames: false
