// The yardstick: imports the whole stack, parses one file, and does nothing else.
import "string-width";
import "yargs";
import { readFileSync } from "node:fs";
import remarkDirective from "remark-directive";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";

unified().use(remarkParse).use(remarkGfm).use(remarkDirective).parse(readFileSync(process.argv[2], "utf8"));
