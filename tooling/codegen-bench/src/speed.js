// Prints how long the whole command takes, from start to exit, for a page with 500 controls.
import { runCodegen, scratchFile } from "@pomkit/test-support/codegen";

const CONTROLS = 500;
const RUNS = 5;
const TARGET_SECONDS = 20;

// Each has its own name, so none is folded into a many() path.
const KINDS = [
  (n) => `<button>Action ${n}</button>`,
  (n) => `<a href="/pages/${n}">Page ${n}</a>`,
  (n) => `<label>Field ${n} <input></label>`,
  (n) => `<label><input type="checkbox"> Option ${n}</label>`,
  (n) => `<select aria-label="Choice ${n}"><option>One</option></select>`,
];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");
const control = (n) => KINDS[n % KINDS.length](n);
const form = (n) => `<form aria-label="Form ${n}">${times(20, (index) => control(20 * n + index))}</form>`;

const pages = {
  "500 mixed controls in 25 forms": times(CONTROLS / 20, form),
  "500 mixed controls in one parent": times(CONTROLS, control),
  "500 labelled checkboxes in one parent": times(CONTROLS, KINDS[3]),
};

console.log(`| Page | Paths | Median of ${RUNS} runs | Slowest |\n| --- | ---: | ---: | ---: |`);
for (const [name, body] of Object.entries(pages)) {
  const file = scratchFile("controls.html", `<!doctype html><main>${body}</main>`);
  const seconds = [];
  let paths;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const { exitCode, stdout, stderr } = await runCodegen(["page", file]);
    seconds.push((performance.now() - start) / 1000);
    paths = stdout.split("(l) =>").length - 1;
    if (exitCode !== 0 || paths < CONTROLS) throw new Error(`${name}: only ${paths} paths.\n${stderr}`);
  }
  seconds.sort((a, b) => a - b);
  const median = seconds[(RUNS - 1) / 2];
  const isMet = median <= TARGET_SECONDS;
  if (!isMet) process.exitCode = 1;
  console.log(
    `| ${name} | ${paths} | ${median.toFixed(1)} s${isMet ? "" : " MISSED"} | ${seconds.at(-1).toFixed(1)} s |`,
  );
}
