# Any text file can be included in the help. pre-commit matches no deleted file, so these run for every commit.
# With no stages, a hook would also run after a checkout, and write the help there. Version 3.2 brought these names.
- id: panvimdoc
  name: panvimdoc-ts
  description: Write the Vim help file, and fail if it changed
  language: node
  entry: panvimdoc-ts --fail-on-change
  types: [text]
  always_run: true
  pass_filenames: false
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: 3.2.0
- id: panvimdoc-check
  name: panvimdoc-ts (check)
  description: Fail if the Vim help file is stale or missing, and write nothing
  language: node
  entry: panvimdoc-ts --check
  types: [text]
  always_run: true
  pass_filenames: false
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
