import { sharedPageTest as test, typeCheck } from "@pomkit/test-support";
import { expect } from "vitest";
import { runHosted } from "./hosted";
import { generate, generateFrom, site } from "./generated";

const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

test("any name gives valid code and a path of its own, and never becomes code", async ({ page }) => {
  const names = [
    'Say "hi"',
    "It's",
    `Both ' and "`,
    "`tick`",
    "${process.exit(7)}",
    "*/ process.exit(7) /*",
    '" }); process.exit(7); ({ "',
    "back\\slash\\",
    "a.b.c",
    "a >> b",
    "__proto__",
    "🎉",
    "👩‍👩‍👧 Family",
    "保存",
    "Сохранить",
    "حفظ",
    "सहेजें",
    "Crème brûlée",
    "red\x1b[31m\u202etext\u2028",
    "very ".repeat(300),
    "x".repeat(5000),
    "Twin",
    "Twin",
    "Twin 2",
    "",
    "",
  ];
  const buttons = names.map((name, index) => `<button data-is="${index}">${escapeHtml(name)}</button>`);
  const { source, stderr, paths, marksOf } = await generate(page, buttons.join(""));
  expect(await Promise.all(paths.map(marksOf))).toEqual(names.map((_, index) => [String(index)]));
  expect(paths).toMatchInlineSnapshot(`
    [
      "button@sayHi",
      "button@its",
      "button@bothAnd",
      "button@tick",
      "button@processExit",
      "button@processExit2",
      "button@processExit3",
      "button@backSlash",
      "button@aBC",
      "button@aB",
      "button@proto",
      "button",
      "button@family",
      "button@保存",
      "button@сохранить",
      "button@حفظ",
      "button@सहेजें",
      "button@cremeBrulee",
      "button@red31mtext",
      "button@veryVeryVeryVeryVeryVery",
      "button@xxxxxxxxxxxxxxxxxxxxxxxx",
      "button@twin",
      "button@twin3",
      "button@twin2",
      "button@2",
      "button@3",
    ]
  `);
  expect(source + stderr).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}]/u);
  expect(await typeCheck({ "page.ts": source }, { noEmit: true })).toMatchObject({ exitCode: 0, stdout: "" });
});

test("the values of fields never reach the file, though names take them in", async ({ page }) => {
  const { source, stderr, paths, marksOf } = await generate(
    page,
    `<label>Password <input type="password" value="SECRET1" data-is="0"></label>
     <label><input type="checkbox" data-is="1"> Remind me at <input value="SECRET2" data-is="2"> daily</label>
     <button aria-labelledby="verb file" data-is="3"><span id="verb">Upload</span></button><input id="file" value="SECRET3" data-is="4">
     <h2 data-is="5">Edit title <textarea data-is="6">SECRET4\n  SECRET5</textarea></h2>
     <label><input type="radio" name="size" value="SECRET6" data-is="7"> Size <select data-is="8"><option>SECRET7</option></select></label>
     <div contenteditable data-is="9"><h1>SECRET8</h1><a href="/SECRET9">SECRET10</a></div>
     <div role="textbox" tabindex="0" data-is="10"><h3>SECRET11</h3></div>`,
  );
  expect(source + stderr).not.toMatch(/secret/i);
  const marks = (await Promise.all(paths.map(marksOf))).flat().filter(Boolean);
  expect(marks).toEqual(Array.from({ length: 11 }, (_, index) => String(index)));
});

test("credentials in the URL open the page, and are neither written nor printed", async () => {
  const { origin } = await site({
    "/admin": (request, response) => {
      const isKnown = request.headers.authorization === `Basic ${btoa("someone:SECRET@1")}`;
      if (!isKnown || !request.url!.includes("SECRET2")) response.writeHead(401, { "www-authenticate": "Basic" }).end();
      else response.setHeader("content-type", "text/html").end(`<a href="/r/SECRET2">Share this link: SECRET2</a>`);
    },
  });
  const url = `${origin.replace("//", "//someone:SECRET%401@")}/admin?access_token=SECRET2&tab=users#id_token=SECRET3`;
  const { exitCode, stdout, stderr } = await runHosted(["page", url]);
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toContain(`super(page, "${origin}", "/admin?tab=users");`);
  expect(stdout).toContain('"link@shareThisLink"');
  expect(stderr).toContain('as a possible credential: "access_token", "id_token".');
  expect(stdout + stderr).not.toMatch(/secret|someone/i);
});

test("a page's text cannot steer the terminal", async ({ page }) => {
  const { origin } = await site({
    "/": `<h1>Hello</h1><iframe title="a\x1b[2J\u202eb" src="/broken"></iframe>`,
    "/broken": (request) => request.socket.destroy(),
  });
  const { stderr } = await generateFrom(page, origin);
  expect(stderr).toContain(String.raw`the content of frame "a\u001b[2J\u202eb": it did not load`);
});
