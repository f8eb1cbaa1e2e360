import { expect, test } from "vitest";
import { conditionsOf, isLocatorData, isSameLocator, parseSelector, printLocator, readLocator, renamed } from "../src";

test.for([
  "getByRole('button', { name: 'It\\'s \\u001b new', exact: true }).nth(2)",
  "getByText(/^a[/]b$/i).filter({ has: locator('b').first(), hasNotText: 'x' }).or(getByTestId('y'))",
])("%s is printed as it was read, after a trip through JSON", (code) => {
  expect(printLocator(JSON.parse(JSON.stringify(readLocator(code))))).toBe(code);
});

test("a locator is read as people type it", () => {
  const typed = readLocator('page.getByRole("button", { "name": `Send`, })');
  expect(printLocator(typed)).toBe("getByRole('button', { name: 'Send' })");
});

test.for([
  "getByText(name)",
  "getByText(`${name}`)",
  "getByText('a' + 'b')",
  "getByText('a'); run()",
  "getByText(/(/)",
])("%s is not read", (code) => {
  expect(() => readLocator(code)).toThrow(SyntaxError);
});

test.for(["evaluate('1')", "first()", "getByText('a').click()", "locator('a').filter({ has: evaluate('1') })"])(
  "%s is no locator",
  (code) => {
    expect(isLocatorData(readLocator(code))).toBe(false);
  },
);

test.for([
  ["locator('a').first()", "locator('css=a').nth(0)", true],
  ["locator('a', { hasText: 'b' }).visible()", "locator('a').filter({ visible: true, hasText: 'b' })", true],
  [
    "getByRole('tab', { exact: false, name: 'a', level: 1 })",
    "getByRole('tab', { level: 1, name: 'a' }).portal()",
    true,
  ],
  ["getByText('a')", "getByText('a', { exact: true })", false],
  ["getByText('a')", "getByText(/a/)", false],
  ["locator('a').filter({ has: locator('b') })", "locator('a').filter({ has: locator('i') })", false],
] as const)("%s and %s are the same: %s", ([one, other, expected]) => {
  expect(isSameLocator(readLocator(one), readLocator(other))).toBe(expected);
});

test.for([
  ["locator('a').last()", "locator('a').first()", "locator('b').first()", "locator('b').last()"],
  ["locator('a').last()", "locator('a').first()", "locator('b')", undefined],
  ["locator('i')", "locator('a')", "locator('b')", undefined],
] as const)("%s, when %s becomes %s, is %s", ([link, from, to, expected]) => {
  const result = renamed(readLocator(link), { from: readLocator(from), to: readLocator(to) });
  expect(result && printLocator(result)).toBe(expected);
});

test.for([
  [
    "getByRole('tab', { name: 'A', selected: true }).last()",
    ["role tab", "name A", "other selected: true", "other nth: -1"],
  ],
  [`locator('li:nth-child(2) > a.b[href="/c"]:not(.d)')`, ["class b", "href /c", "other :not(.d)"]],
  [`locator('[data-cy=a] [data-open] input[type=password]')`, ["testId a", "data open", 'other [type="password"]']],
  [
    `locator('//p[contains(@class, "a b") and @hidden]/b[text()="x and y"][2]')`,
    ["class a", "class b", "other @hidden", "text x and y", "other [2]"],
  ],
  ["locator('form >> text=Sign in >> nth=1')", ["text Sign in", "other nth=1"]],
  [
    "locator('p', { hasNotText: 'a', has: getByTitle('b') })",
    ["other filter({ hasNotText: 'a' })", "other has", "title b"],
  ],
] as const)("%s demands %j", ([code, expected]) => {
  expect(conditionsOf(readLocator(code)).map(({ kind, value }) => `${kind} ${value}`)).toEqual(expected);
});

test.for<[string, object]>([
  [
    `nav > a.next[title="a > b, c"]`,
    { tag: "a", attributes: [{ value: "next" }, { name: "title", value: "a > b, c" }] },
  ],
  [`li:has(> i.fa-bell):has-text('It\\'s (new)')`, { tag: "li", inner: ["fa-bell"], text: "It's (new)" }],
  ["#a\\:b:not(.c)", { attributes: [{ name: "id", value: "a:b" }] }],
  [`(//div[@id='x']//button[contains(text(), "Go")])[1]`, { tag: "button", text: "Go" }],
  ["form >> text=Sign in", { text: "Sign in" }],
  ["data-testid=cart", { attributes: [{ name: "data-testid", value: "cart" }] }],
])("the element's own part of %s is understood", ([selector, subject]) => {
  expect(parseSelector(selector).at(-1)).toMatchObject(subject);
});
