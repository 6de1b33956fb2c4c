import {
  decode
} from "./chunk-PVIRSGUJ.js";
import {
  readPages,
  toMarkdown
} from "./chunk-EOWHQGQT.js";
import {
  pathFrom
} from "./chunk-OV3UIP6C.js";
import "./chunk-OXC7LUFW.js";
import "./chunk-N6FSPNRM.js";
import {
  readIfPresent
} from "./chunk-ZY322SKL.js";
import "./chunk-WDXVUEAM.js";
import {
  failure,
  load
} from "./chunk-AAJRLRR5.js";

// src/run/sync.ts
import { VFile } from "vfile";
function lineStarts(bytes, encoding) {
  const isWide = encoding.startsWith("utf-16");
  const units = isWide ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) : bytes.toString("latin1");
  return [
    0,
    ...[...units.matchAll(/\r\n?|\n/g)].map((match) => (match.index + match[0].length) * (isWide ? 2 : 1))
  ];
}
function encode(text, encoding) {
  return encoding === "utf-8" ? Buffer.from(text) : load("iconv-lite").encode(text, encoding);
}
function spliced(name, { bytes, text, encoding }, regions) {
  const starts = lineStarts(bytes, encoding);
  const lines = text.split(/(?<=\r\n|\r(?!\n)|\n)/);
  const [pieces, texts] = [[], []];
  let done = 0;
  for (const [region, markdown] of regions) {
    const { after, before } = region;
    const [opener = "", closer = ""] = [lines[after - 1], lines[before - 1]];
    if (before <= after || !/-->\s*$/.test(opener) || !/^\s*<!--/.test(closer))
      throw failure(region, "each sync marker must stand on a line of its own", "sync");
    const copy = (markdown ? `
${markdown}
` : "").replaceAll("\n", /\r\n?$|\n$/.exec(opener)?.[0] ?? "\n");
    pieces.push(bytes.subarray(starts[done], starts[after]), encode(copy, encoding));
    texts.push(lines.slice(done, after).join(""), copy);
    done = before - 1;
  }
  return {
    path: name,
    old: text,
    text: [...texts, ...lines.slice(done)].join(""),
    bytes: Buffer.concat([...pieces, bytes.subarray(starts[done])])
  };
}
async function regionsOf(job, textOf) {
  const copy = (file) => new VFile({ path: file.path, value: textOf(file) });
  const [page] = await readPages(
    [{ ...job, file: copy(job.file), moreFiles: job.moreFiles?.map(copy) ?? [], isForGithub: true }],
    []
  );
  const writer = await toMarkdown(page);
  return (file) => writer.regionsIn(pathFrom(file.cwd, file.path));
}
async function planSync(job, inputs, request) {
  const files = [job.file, ...job.moreFiles ?? []].filter(
    (file) => String(file).includes("panvimdoc-sync")
  );
  if (files.length === 0) return [];
  const regions = await regionsOf(job, String);
  const changes = /* @__PURE__ */ new Map();
  for (const file of files) {
    const { path } = file;
    const original = inputs.originalOf(path);
    const change = spliced(path, original, regions(file));
    if (change.text === change.old) continue;
    if (decode(change.bytes, request.encoding).text !== change.text)
      throw failure(
        { path },
        `the new text cannot be written in ${original.encoding}; save the file as UTF-8`,
        "sync"
      );
    if (!readIfPresent(path)?.equals(original.bytes))
      throw failure({ path }, "this is no regular file, or it changed during the run", "sync");
    changes.set(file, change);
  }
  if (changes.size === 0) return [];
  const again = await regionsOf(job, (file) => changes.get(file)?.text ?? String(file));
  for (const [file, change] of changes) {
    const next = spliced(change.path, { ...inputs.originalOf(change.path), ...change }, again(file));
    if (next.text !== change.text || again(file).length !== regions(file).length)
      throw failure({ path: change.path }, "the new text would hide a sync marker", "sync");
  }
  return [...changes.values()];
}
export {
  planSync
};
