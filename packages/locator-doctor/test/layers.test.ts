import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
const read = (file) => readFileSync(join(source, file), "utf8");
const layerOf = (file) => file.split(sep)[0].replace(/\.ts$/, "");

/** Each may import only those before it. */
const ORDER =
  `locators results observer page memory rule suggestions diagnosis steps audit usage failure fix playwright reporter
  internal index`.split(/\s+/);

test("the folders import one way, types included", () => {
  const backwards = files
    .flatMap((file) =>
      Array.from(read(file).matchAll(/(?:from |import\()"(\.[^"]*)"/g), ([, path]) => [
        file,
        layerOf(relative(source, join(source, dirname(file), path))),
      ]),
    )
    .filter(([file, layer]) => !ORDER.slice(0, ORDER.indexOf(layerOf(file)) + 1).includes(layer));
  expect(backwards).toEqual([]);
});
