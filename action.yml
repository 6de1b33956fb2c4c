# Written from src/options/table.ts by `npm run test:accept`.
# No input has a default here, so one that is left out leaves the choice to the document.
name: panvimdoc-ts
description: Compile a Markdown README into a Vim help file
branding:
  icon: book-open
  color: green
inputs:
  pandoc:
    description: "Markdown file, folder or glob to read, !glob to leave out (one a line). Default: README.md"
    required: false
  output:
    description: "Help file or folder to write. Default: doc/PROJECT.txt"
    required: false
  each:
    description: "Write a help file for each input; the output is then a folder. Default: false"
    required: false
  pagename:
    description: "With --each, the name of each page's help file and the prefix of its tags. Default: {project}-{page}, with the page in lower case"
    required: false
  to:
    description: "What to write: help, or Markdown for GitHub. Default: vimdoc"
    required: false
  sync:
    description: "Also update the panvimdoc-sync regions in the input files. Default: false"
    required: false
  includeroot:
    description: "Folder that included files and API sources must be in. Default: the working directory"
    required: false
  encoding:
    description: "Encoding of every file that is read, unless it has a byte order mark. Default: UTF-8"
    required: false
  use:
    description: File or package with a remark plugin or preset, to run before tags are assigned (one a line).
    required: false
  helptags:
    description: "Write the tags file beside the help file. Default: false"
    required: false
  check:
    description: "Write nothing; fail if the help is missing or stale, with a diff if it is stale. Default: false"
    required: false
  strict:
    description: "Fail on any warning. Default: false"
    required: false
  timelimit:
    description: "Seconds of processor time that parsing may take. Default: the sum of 60 and another 60 for each MB"
    required: false
  vimdoc:
    description: "Name of the help file and prefix of its tags. Default: the output's base name, else the working directory's"
    required: false
  description:
    description: Text at the right of the first line.
    required: false
  version:
    description: "Editor version named in the title. Default: the one that the document requires, if it states one"
    required: false
  titledatepattern:
    description: "strftime pattern of the date, in English and UTC. Default: %Y %B %d"
    required: false
  nodate:
    description: "Leave the date out of the title. Default: false"
    required: false
  novimversion:
    description: "Leave the editor version out of the title. Default: false"
    required: false
  toc:
    description: "Write a table of contents. Default: true"
    required: false
  tocdepth:
    description: "Deepest heading level in the contents. Default: 2, or 3 if the contents would have three lines or fewer"
    required: false
  dedupsubheadings:
    description: "Include the parent H1's name in the tag of each H2. Default: true only if shorttags is false"
    required: false
  shorttags:
    description: "Make the document's title the first line, and tidy the tags; false gives panvimdoc's layout. Default: true"
    required: false
  autotags:
    description: "Add tags for the project's name and for the commands, options and other names that the document describes. Default: true"
    required: false
  names:
    description: Name in the text that is to get a tag, such as on_open or ]c (one a line).
    required: false
  notags:
    description: Automatic tag to leave out; a trailing * matches any suffix (one a line).
    required: false
  docmapping:
    description: "Tag each H4 as a mapping and keep its case. Default: false"
    required: false
  docmappingprojectname:
    description: "Start the tags of mappings with the project name. Default: true"
    required: false
  noheadingnumbers:
    description: "Do not number the sections. Default: false"
    required: false
  shiftheadinglevelby:
    description: "Add this to each heading's level; an H1 shifted to 0 is the title. Default: 0"
    required: false
  incrementheadinglevelby:
    description: "Add this to each section's number. Default: 0"
    required: false
  width:
    description: "Line width in display cells. Default: 78"
    required: false
  treesitter:
    description: "Write each code block's language, as in >lua, for syntax highlighting. Default: true"
    required: false
  demojify:
    description: "Remove emoji and their shortcodes from prose. Default: false"
    required: false
  demojifyheadings:
    description: "Remove emoji and their shortcodes from headings only. Default: false"
    required: false
  pictures:
    description: "List the addresses of pictures and videos, or drop them with their lead-ins. Default: list"
    required: false
  ignorerawblocks:
    description: "Convert HTML blocks to help text; false copies them as typed. Default: true"
    required: false
  notes:
    description: "Where footnotes go: at the end of the document or of each section. Default: document"
    required: false
  linksasnotes:
    description: "Move URLs out of the prose into footnotes. Default: false"
    required: false
  nonoteurl:
    description: Regular expression for URLs that stay in the prose when links become footnotes (one a line).
    required: false
  repourl:
    description: URL of the repository, used to turn relative links to its files into full URLs.
    required: false
  siteurl:
    description: URL of the documentation site, used to turn links to its pages into help links.
    required: false
  disable:
    description: Id of a rule, a warning or a notice to turn off (one a line).
    required: false
  nofooter:
    description: "Leave out the line that names the generator. Default: false"
    required: false
  modeline:
    description: 'Last line of the file, or "none". Default: vim:tw=WIDTH:ts=8:noet:ft=help:norl:'
    required: false
outputs:
  path:
    description: Path of the help file or, with each, of every one on a line of its own
    value: ${{ steps.compile.outputs.path }}
  files:
    description: The files that were written or, with check, would be, one a line
    value: ${{ steps.compile.outputs.files }}
  changed:
    description: true if a file was written or, with check, would be; else false
    value: ${{ steps.compile.outputs.changed }}
runs:
  using: composite
  steps:
    - name: Check the version of Node
      shell: bash
      run: |
        node -e '
          const [major, minor] = process.versions.node.split(".").map(Number);
          if (major < 20 || major === 21 || (major === 20 && minor < 19) || (major === 22 && minor < 12)) {
            console.log("::error::Node " + process.versions.node + " is too old; use 20.19, or 22.12 and later, by adding actions/setup-node before this step");
            process.exitCode = 1;
          }
        '
    - id: install
      name: Install dependencies
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
      run: |
        cd "$ACTION_PATH"
        npm ci --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund --loglevel=error
    - id: compile
      name: Compile the help
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        INPUT_PANDOC: ${{ inputs.pandoc }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_EACH: ${{ inputs.each }}
        INPUT_PAGENAME: ${{ inputs.pagename }}
        INPUT_TO: ${{ inputs.to }}
        INPUT_SYNC: ${{ inputs.sync }}
        INPUT_INCLUDEROOT: ${{ inputs.includeroot }}
        INPUT_ENCODING: ${{ inputs.encoding }}
        INPUT_USE: ${{ inputs.use }}
        INPUT_HELPTAGS: ${{ inputs.helptags }}
        INPUT_CHECK: ${{ inputs.check }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_TIMELIMIT: ${{ inputs.timelimit }}
        INPUT_VIMDOC: ${{ inputs.vimdoc }}
        INPUT_DESCRIPTION: ${{ inputs.description }}
        INPUT_VERSION: ${{ inputs.version }}
        INPUT_TITLEDATEPATTERN: ${{ inputs.titledatepattern }}
        INPUT_NODATE: ${{ inputs.nodate }}
        INPUT_NOVIMVERSION: ${{ inputs.novimversion }}
        INPUT_TOC: ${{ inputs.toc }}
        INPUT_TOCDEPTH: ${{ inputs.tocdepth }}
        INPUT_DEDUPSUBHEADINGS: ${{ inputs.dedupsubheadings }}
        INPUT_SHORTTAGS: ${{ inputs.shorttags }}
        INPUT_AUTOTAGS: ${{ inputs.autotags }}
        INPUT_NAMES: ${{ inputs.names }}
        INPUT_NOTAGS: ${{ inputs.notags }}
        INPUT_DOCMAPPING: ${{ inputs.docmapping }}
        INPUT_DOCMAPPINGPROJECTNAME: ${{ inputs.docmappingprojectname }}
        INPUT_NOHEADINGNUMBERS: ${{ inputs.noheadingnumbers }}
        INPUT_SHIFTHEADINGLEVELBY: ${{ inputs.shiftheadinglevelby }}
        INPUT_INCREMENTHEADINGLEVELBY: ${{ inputs.incrementheadinglevelby }}
        INPUT_WIDTH: ${{ inputs.width }}
        INPUT_TREESITTER: ${{ inputs.treesitter }}
        INPUT_DEMOJIFY: ${{ inputs.demojify }}
        INPUT_DEMOJIFYHEADINGS: ${{ inputs.demojifyheadings }}
        INPUT_PICTURES: ${{ inputs.pictures }}
        INPUT_IGNORERAWBLOCKS: ${{ inputs.ignorerawblocks }}
        INPUT_NOTES: ${{ inputs.notes }}
        INPUT_LINKSASNOTES: ${{ inputs.linksasnotes }}
        INPUT_NONOTEURL: ${{ inputs.nonoteurl }}
        INPUT_REPOURL: ${{ inputs.repourl }}
        INPUT_SITEURL: ${{ inputs.siteurl }}
        INPUT_DISABLE: ${{ inputs.disable }}
        INPUT_NOFOOTER: ${{ inputs.nofooter }}
        INPUT_MODELINE: ${{ inputs.modeline }}
      run: node --disable-warning=ExperimentalWarning "$ACTION_PATH/dist/action.js"
