import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";
import {
  applyEdits,
  nodesIn,
  parseSource,
  quoteOf,
  rangeOf,
  readSource,
  stringLiteral,
  writeSource,
} from "../src/index";

const fileWith = (content) => join(writeScratch({ "a.ts": content }), "a.ts");

function replaceString(path, value) {
  const file = readSource(path);
  const tree = parseSource(file);
  const node = nodesIn(tree).find(({ type }) => type === "StringLiteral")!;
  return writeSource(file, applyEdits(file, [{ ...rangeOf(node), text: `\n${stringLiteral(value, quoteOf(tree))}` }]));
}

test.for([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-8 with CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16, big-endian, without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["a code page", (text) => Buffer.from(text.replace("é保", "\\u00e9\\u4fdd"), "latin1")],
] as const)("an edit keeps the other bytes of %s", ([, encode]) => {
  const path = fileWith(encode("// Søren\nf('old');\n"));
  replaceString(path, "é保");
  expect(readFileSync(path)).toEqual(encode("// Søren\nf(\n'é保');\n"));
});

test("a file that changed after it was read is left alone", () => {
  const path = fileWith("one");
  const file = readSource(path);
  writeFileSync(path, "two");
  expect(() => writeSource(file, "three")).toThrow(expect.objectContaining({ code: "POMKIT_FILE_CHANGED" }));
  expect(readFileSync(path, "utf8")).toBe("two");
  expect(readdirSync(join(path, ".."))).toEqual(["a.ts"]);
});

test("a link stays a link, and a file keeps its mode", () => {
  const path = fileWith('f("old")');
  chmodSync(path, 0o750);
  symlinkSync(path, `${path}.link.ts`);
  expect(replaceString(`${path}.link.ts`, "new").text).toBe('f(\n"new")');
  expect(lstatSync(`${path}.link.ts`).isSymbolicLink()).toBe(true);
  expect(statSync(path).mode & 0o777).toBe(0o750);
});

test.for([
  ["a.ts", "export @step class A { @step() accessor b = <T>c; d = e satisfies F }"],
  ["a.ts", "class A { constructor(@inject() private b: B) {} }"],
  ["a.tsx", "const a: A = <b>c</b>;"],
  ["a.cjs", "#!/usr/bin/env node\nmodule.exports = <a />; return;"],
  ["a.mjs", 'import a from "a" with { type: "json" }; await using b = await a;'],
])("%s parses: %s", ([path, text]) => {
  expect(parseSource({ path: path!, text: text! }).program.body).not.toEqual([]);
});

test("broken code, a missing file and edits that overlap are refused with the cause", () => {
  expect(() => parseSource({ path: "a.ts", text: "\nconst = 1" })).toThrow(/Cannot parse "a.ts": .*\(2:6\)/);
  expect(() => readSource("none.ts")).toThrow('Cannot read "none.ts": there is no such file.');
  const edits = [0, 1].map((start) => ({ start, end: 3, text: "" }));
  expect(() => applyEdits(readSource(fileWith("text")), edits)).toThrow("overlaps");
});

test("a text is printed in the file's quotes, and stays text", () => {
  expect(stringLiteral("it's\n\ue000", "'")).toBe(String.raw`'it\'s\u000a\ue000'`);
});
