import { beforeAll, expect, test } from "vitest";
import { after, before, project } from "./project";

const frame = (id, label) => `<iframe id="${id}" srcdoc="<input data-ok aria-label='${label}'>"></iframe>`;
const registry = (lines, path) => `import { createRegistryWithAccessors } from "pomkit";
export default (page) => {
  const { add, getNestedLocator } = createRegistryWithAccessors<any>(page);
  ${lines.join("\n  ")}
  return getNestedLocator("${path}");
};
`;
const teas = `<ul><li>Green tea (organic) <button data-ok>Buy</button></li><li>Black coffee <button>Buy</button></li></ul>`;

/** Each page, and the file for it with `«old»‹new›` where that must change. */
const cases = {
  "a component's selector": [
    '<div data-ok class="product-card-box">Tea</div><p>Rice</p>',
    `import { WebElement } from "pomkit";
class Card extends WebElement {}
export default (page) => new Card(«".product-card"»‹".product-card-box"›).on(page).locator;
`,
  ],
  "a component that needs another strategy": [
    '<button data-ok aria-label="Close dialog">x</button><p>Rice</p>',
    `import { «WebElement»‹WebElement, $getByRole› } from "pomkit";
class Button extends WebElement {}
export default (page) => new Button(«'[title="Close dialog"]'»‹$getByRole('button', { name: 'Close dialog' })›).on(page).locator;
`,
  ],
  "super()": [
    '<div data-ok id="cookie-banner-box">Cookies</div><p>Rice</p>',
    `import { WebElement } from "pomkit";
class Banner extends WebElement {
  constructor() {
    super(«"#cookie-banner"»‹"#cookie-banner-box"›);
  }
}
export default (page) => new Banner().on(page).locator;
`,
  ],
  "a path's frame": [
    frame("payment-frame-box", "Card"),
    registry(
      ['add("pay").frameLocator(«"#payment-frame"»‹"#payment-frame-box"›);', 'add("pay.card").getByLabel("Card");'],
      "pay.card",
    ),
  ],
  "a plain frame": [
    frame("chat-frame-box", "Message"),
    'export default (page) => page.frameLocator(«"#chat-frame"»‹"#chat-frame-box"›).getByLabel("Message");\n',
  ],
  "a filter's text": [
    teas,
    registry(
      [
        'add("tea").getByRole("listitem").filter({ hasText: «"Green tea, organic"»‹"Green tea (organic) Buy"› });',
        'add("tea.buy").getByRole("button");',
      ],
      "tea.buy",
    ),
  ],
  "a filter that must go": [
    "<button data-ok>Send your feedback</button><button>Rice</button>",
    'export default (page) => page.getByRole("button"«).filter({ hasText: "Send feedback" }»‹, { name: "Send your feedback" }›);\n',
  ],
  "an index that must come": [
    "<p><a href=#a data-ok>Read the story</a></p><p><a href=#a>Read the story</a></p>",
    'export default (page) => page.getByRole("link", { name: "Read the story" })«»‹.first()›;\n',
  ],
  "a step that must stay": [
    "<button>Remove the line</button><button data-ok>Remove the line</button>",
    'export default (page) => page.getByRole("button", { name: «"Remove line"»‹"Remove the line"› }).nth(1);\n',
  ],
  "a path in has": [
    "<section><h2>Billing details</h2><button data-ok>Edit</button></section><section><h2>Team</h2><button>Edit</button></section>",
    registry(
      [
        'add("title").getByRole("heading", { name: "Billing data" });',
        'add("card").locator("section").filter({ «has: "title"»‹hasText: "Billing details"› });',
        'add("card.edit").getByRole("button");',
      ],
      "card.edit",
    ),
  ],
  "a Locator in has": [
    "<section><h2>Shipping details</h2><button data-ok>Edit</button></section><section><h2>Team</h2><button>Edit</button></section>",
    `export default (page) =>
  page.locator("section").filter({ «has: page.getByRole("heading", { name: "Shipping data" })»‹hasText: "Shipping details"› }).getByRole("button");
`,
  ],
  "a plain Locator, and not the paths that spell the same": [
    "<button data-ok>Print the label</button>",
    `import { defineLocators } from "pomkit";
export const module = defineLocators({ print: (by) => by.getByRole("button", { name: "Print label" }) });
export const define = (add) => add("print").getByRole("button", { name: "Print label" });
export default (page) => page.getByRole("button", { name: «"Print label"»‹"Print the label"› });
`,
  ],
  "an element that has left its parent": [
    '<nav>Menu</nav><div role="menu" data-ok aria-label="Account">Log out</div>',
    registry(
      ['add("nav").getByRole("navigation");', 'add("nav.menu").getByRole("menu", { name: "Account" })«»‹.portal()›;'],
      "nav.menu",
    ),
  ],
  "a link that is a portal already": [
    '<nav>Menu</nav><div role="menu" data-ok aria-label="Sort the files">Name</div>',
    registry(
      [
        'add("nav").getByRole("navigation");',
        'add("nav.menu").getByRole("menu", { name: «"Sort files"»‹"Sort the files"› }).portal();',
      ],
      "nav.menu",
    ),
  ],
};

const all = Object.entries(cases).map(([title, [html, source]], index) => ({ title, html, source, name: `${index}` }));
const spec = `import { expect, test } from "pomkit";
${all.map(({ name }) => `import file${name} from "./${name}";`).join("\n")}
test.use({ actionTimeout: 1500 });
const check = (html, locatorOn) => async ({ page }) => {
  await page.setContent(html);
  expect(await locatorOn(page).getAttribute("data-ok")).toBe("");
};
${all.map(({ title, html, name }) => `test(${JSON.stringify(title)}, check(${JSON.stringify(html)}, file${name}));`).join("\n")}
`;

const app = project({
  ...Object.fromEntries(all.map(({ name, source }) => [`${name}.ts`, before(source)])),
  "a.spec.ts": spec,
});
let result: Awaited<ReturnType<typeof app.json>>;
beforeAll(async () => {
  result = await app.json(["--write", "--likely"]);
}, 900_000);

test.for(all)("it mends $title", ({ name, source }) => {
  expect(app.read(`${name}.ts`)).toBe(after(source));
});

test("every test failed, and passes now", () => {
  expect(result).toMatchObject({ left: [], passed: true, failed: { before: all.length, after: 0 } });
});
