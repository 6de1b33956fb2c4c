# Any text file can be included in the help, so a change to any starts these.
- id: panvimdoc
  name: panvimdoc-ts
  description: Write the Vim help file, and fail if it changed
  language: node
  entry: panvimdoc-ts --fail-on-change
  types: [text]
  pass_filenames: false
- id: panvimdoc-check
  name: panvimdoc-ts (check)
  description: Fail if the Vim help file is stale or missing, and write nothing
  language: node
  entry: panvimdoc-ts --check
  types: [text]
  pass_filenames: false
