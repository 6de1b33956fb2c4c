/** A README with a little of all that is common. V8 compiles only the functions that run, and the cache keeps those. */
export const sample = `<!-- panvimdoc-config
description: A sample
-->
<h1 align="center"><img src="logo.png" width="90"> demo.nvim</h1>

<p align="center"><b>Small</b> &amp; <a href="https://example.com">fast</a><br></p>

[![CI](https://img.shields.io/ci.svg)](https://example.com/ci)

- [Usage](#usage)
- [Options](#options)

## ✨ Usage :zap:

> [!NOTE]
> It needs **Neovim** and _[git][git]_, ~~not~~ https://example.com/a \\* or me@example.com.

Run \`:Demo open\`, press <kbd>K</kbd> or <leader>d, and read [the options](#options), [a file](./LICENSE) or \`:h map\`:

![The window](https://example.com/window.png)

1. Install it.
   - [x] \`:DemoOpen {file}\`: opens a file, with a sentence that is long enough to be wrapped.
   - \`g:demo_width\` - the width

<details><summary>Click to see the defaults</summary>

\`\`\`lua
require("demo").setup({
  width = 80, -- in cells
  keys = { "q" },
})
\`\`\`

</details>

Options
-------

**Windows**

| Name | Default | Meaning |
| --- | :-: | --- |
| \`max_width\` | \`80\` | How wide the window may grow before its lines are wrapped, in display cells |
| \`border\` | \`"none"\` | See [git] |

### Commands

- \`:Demo add\` adds, as [\`:h map\`](https://neovim.io/doc/user/map.html) says
- \`:Demo cut\` cuts

\`\`\`vim
:Demo add " adds
:Demo cut
:DemoShut
let g:demo_on = 1
hi link DemoEdge Title
\`\`\`

### Keys and highlights

| Key | Group | Does |
| - | - | - |
| \`q\` | \`DemoEdge\` | Quits at once, with a sentence so long that \`code\` in it must be wrapped in its cell |

- \`border\` (table): the edge
  - \`style\`: its look

### API

- \`close(win)\`: closes

### Screenshots

![A menu](https://example.com/menu.png)

### \`demo.open()\`

    nmap s <Plug>(demo-open)

---

#### Thanks

A note.[^1]

[^1]: Its text.

[git]: https://example.com/git "Git"
`;
