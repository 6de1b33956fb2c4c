/** The files that are written from the tables of options and of rules. `npm run test:accept` renews them. */

import { stringify } from "yaml";
import { optionTable, settingTable } from "../../src/options/table.ts";
import { fileKeys } from "../../src/read/settings.ts";
import { messageTable, ruleTable } from "../../src/rules/table.ts";

const specs = Object.entries(optionTable).map(([key, spec]) => ({ key, ...spec }));
const defaultOf = (spec) => spec.defaultText ?? String(spec.default);
const expression = (text) => `\${{ ${text} }}`;

/** The rule of bin/panvimdoc-ts.js, in syntax that an old Node can read. */
const checkNode = `node -e '
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || major === 21 || (major === 20 && minor < 19) || (major === 22 && minor < 12)) {
    console.log("::error::Node " + process.versions.node + " is too old; use 20.19, or 22.12 and later, by adding actions/setup-node before this step");
    process.exitCode = 1;
  }
'
`;

export function actionFile() {
  const inputs = specs.filter((spec) => spec.input);
  const describe = (spec) =>
    `${spec.describe.replace(/, or - for .*/, "")}${spec.kind === "list" ? " (one a line)" : ""}.${defaultOf(spec) && ` Default: ${defaultOf(spec)}`}`;
  const action = {
    name: "panvimdoc-ts",
    description: "Compile a Markdown README into a Vim help file",
    branding: { icon: "book-open", color: "green" },
    inputs: Object.fromEntries(
      inputs.map((spec) => [spec.input, { description: describe(spec), required: false }]),
    ),
    outputs: {
      path: {
        description: "Path of the help file or, with each, of every one on a line of its own",
        value: expression("steps.compile.outputs.path"),
      },
      files: {
        description: "The files that were written or, with check, would be, one a line",
        value: expression("steps.compile.outputs.files"),
      },
      changed: {
        description: "true if a file was written or, with check, would be; else false",
        value: expression("steps.compile.outputs.changed"),
      },
    },
    runs: {
      using: "composite",
      steps: [
        { name: "Check the version of Node", shell: "bash", run: checkNode },
        {
          // scripts/package leaves this step out of a release.
          id: "install",
          name: "Install dependencies",
          shell: "bash",
          env: { ACTION_PATH: expression("github.action_path") },
          run: 'cd "$ACTION_PATH"\nnpm ci --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund --loglevel=error\n',
        },
        {
          id: "compile",
          name: "Compile the help",
          shell: "bash",
          env: {
            ACTION_PATH: expression("github.action_path"),
            ...Object.fromEntries(
              inputs.map(({ input }) => [`INPUT_${input.toUpperCase()}`, expression(`inputs.${input}`)]),
            ),
          },
          run: 'node --disable-warning=ExperimentalWarning "$ACTION_PATH/dist/action.js"',
        },
      ],
    },
  };
  const note =
    "# Written from src/options/table.ts by `npm run test:accept`.\n# No input has a default here, so one that is left out leaves the choice to the document.\n";
  return note + stringify(action, { lineWidth: 0 });
}

function describeOption(spec) {
  const value = {
    boolean: "",
    integer: " {n}",
    string: ` {${spec.choices?.join(",") ?? "text"}}`,
    list: " {text}",
  }[spec.kind];
  const isSetting = spec.key in settingTable;
  const fallback = spec.defaultText?.includes(" ")
    ? spec.defaultText
    : defaultOf(spec) && `\`${defaultOf(spec)}\``;
  const facts = [
    `${spec.describe}.`,
    spec.kind === "list" && "Repeatable.",
    spec.kind === "integer" && `From ${spec.min} to ${spec.max}.`,
    // The page says once that a switch is off by default.
    fallback && defaultOf(spec) !== "false" && `Default: ${fallback}.`,
    spec.input && `${isSetting || fileKeys.includes(spec.key) ? "Setting" : "Input"}: \`${spec.input}\`.`,
    isSetting && `Library: \`${spec.key}\`.`,
  ];
  return `- \`${spec.alias ? `-${spec.alias}, ` : ""}--${spec.flag}${spec.synonym ? `, --${spec.synonym}` : ""}${value}\`\\\n  ${facts.filter(Boolean).join(" ")}`;
}

/** A page with new text between the comments `NAME:start` and `NAME:end`. */
function withPart(page, name, text) {
  return page.replace(
    new RegExp(`(<!-- ${name}:start -->\\n)[\\s\\S]*(<!-- ${name}:end -->)`),
    (_, start, end) => `${start}\n${text}\n${end}`,
  );
}

/** The page of rules, with its two lists renewed. */
export function rulesPage(page) {
  const listOf = (table) =>
    Object.entries(table)
      .map(([id, text]) => `- \`${id}\`\\\n  ${text}\n`)
      .join("");
  return withPart(withPart(page, "rules", listOf(ruleTable)), "messages", listOf(messageTable));
}

/** The options page, with its lists renewed. */
export function optionsPage(page) {
  const groups = [...new Set(specs.map((spec) => spec.group))].map(
    (group) =>
      `## ${group}\n\n${specs
        .filter((spec) => spec.group === group)
        .map(describeOption)
        .join("\n")}\n`,
  );
  return withPart(page, "options", groups.join("\n"));
}
