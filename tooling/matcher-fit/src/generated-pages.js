// Seeded pages of a few controls, each with one change. Most days bring one change to a page, and not a redesign.
import { pick, seeded, shuffled } from "./random.js";

const VERBS =
  "Save Send Print Export Archive Delete Share Renew Upload Copy Approve Refresh Publish Invite Pay Rename".split(" ");
const NOUNS = "order note report draft invoice member file booking ticket project address photo plan review".split(" ");
const FIELDS = "Name,Email,Town,Phone,Quantity,Password,Title,Comment,Post code,Voucher,Company,Due date".split(",");
const NAMES = "Atlas,Birch,Cedar,Delta,Ember,Fjord,Grove,Harbor".split(",");
const EXTRAS = "now all new main item current your quick selected".split(" ");
const FOREIGN = "Weiter Ajouter Fortsett Buscar Lagre Apri Zoeken Ohje Cerrar".split(" ");
const SUFFIXES = "button control field box item action text v2".split(" ");

const slug = (text) => text.toLowerCase().replace(/\W+/g, "-");

function elementOf(random, kind, text) {
  const hook = pick(random, ["id", "data-testid", "data-testid", "class", undefined]);
  return {
    kind,
    text,
    hook,
    mark: random() < 0.85 ? slug(text).split("-").slice(0, 2).join("-") : `b${Math.floor(random() * 90)}x`,
    href: `/${slug(text)}`,
  };
}

function htmlOf({ kind, text, hook, mark, href, tag, isWrapped, isMeant, style, field }) {
  const classes = [hook === "class" && mark, style].filter(Boolean).join(" ");
  const marks = [
    hook && hook !== "class" && mark && `${hook}="${mark}"`,
    classes && `class="${classes}"`,
    isMeant && "meant",
  ]
    .filter(Boolean)
    .join(" ");
  const html = {
    button: `<button ${marks}>${text}</button>`,
    icon: `<button ${marks} title="${text}" style="width:24px;height:24px"></button>`,
    link: `<a href="${href}" ${marks}>${text}</a>`,
    field: `<label>${text} <input ${marks}></label>`,
    hint: `<input placeholder="${text}" ${marks}>`,
    checkbox: `<label><input type="checkbox" ${marks}> ${text}</label>`,
    heading: `<${tag ?? "h2"} ${marks}>${text}</${tag ?? "h2"}>`,
    card: `<${tag ?? "div"} ${marks}><h3>${text}</h3><p>Open since May</p></${tag ?? "div"}>`,
    table: `<table ${marks}><tr><th>${text}<th>Count<tr><td>Moss<td>2</table>`,
    list: `<ul ${marks}><li>${text}<li>Moss</ul>`,
    select: `<select ${marks}><option>${text}<option>Other</select>`,
    form: `<form ${marks} ${hook ? "" : `aria-label="${text}"`}><label>${field} <input></label><button>Go</button></form>`,
    text: `<${tag ?? "p"} ${marks}>${text}</${tag ?? "p"}>`,
  }[kind];
  return isWrapped ? `<span class="slot">${html}</span>` : html;
}

function codeOf(random, { kind, text, hook, mark }) {
  if (hook && (random() < 0.6 || /card|table|list|select|form/.test(kind)))
    return hook === "data-testid" ? `getByTestId("${mark}")` : `locator("${hook === "id" ? "#" : "."}${mark}")`;
  if (kind === "form") return `getByRole("form", { name: "${text}", exact: true })`;
  const role = { field: "textbox", hint: "textbox", icon: "button" }[kind] ?? kind;
  const own =
    { field: "getByLabel", checkbox: "getByLabel", hint: "getByPlaceholder", icon: "getByTitle" }[kind] ?? "getByText";
  return kind === "text" || random() < 0.4
    ? `${own}("${text}", { exact: true })`
    : `getByRole("${role}", { name: "${text}", exact: true })`;
}

function elementsOf(random) {
  const [verbs, fields, noun] = [shuffled(random, VERBS), shuffled(random, FIELDS), pick(random, NOUNS)];
  const action = () => `${verbs.pop()}${random() < 0.5 ? ` ${random() < 0.5 ? noun : pick(random, NOUNS)}` : ""}`;
  const usual = pick(random, ["button", "button", "button", "link", "icon", "field", "card", "form"]);
  const style = pick(random, [undefined, undefined, "btn", "tool"]);
  return Array.from({ length: pick(random, [1, 1, 2, 2, 3, 3, 4, 5, 6]) }, () => {
    const kind =
      random() < 0.55
        ? usual
        : pick(random, [
            "button",
            "link",
            "field",
            "hint",
            "checkbox",
            "heading",
            "text",
            "text",
            "card",
            "table",
            "list",
            "select",
          ]);
    const notice = () =>
      pick(random, [
        `Your ${pick(random, NOUNS)} is ready to ${verbs.pop().toLowerCase()}`,
        `${fields.pop()}: ${pick(random, NAMES)}`,
      ]);
    const text = /field|hint/.test(kind) ? fields.pop() : kind === "text" ? notice() : action();
    const element = elementOf(random, kind, text);
    const hook = /card|table|list|select/.test(kind) ? (element.hook ?? "id") : element.hook;
    return {
      ...element,
      hook,
      field: kind === "form" && fields.pop(),
      style: /button|icon/.test(kind) ? style : undefined,
    };
  });
}

/** Each gives the element as it is afterwards. Those of the first list break a link that goes by an identifier. */
const CHANGES = {
  identifier: [
    (element, random) => ({ ...element, mark: `${element.mark}-${pick(random, SUFFIXES)}` }),
    (element, random) => ({ ...element, mark: `${pick(random, [...NOUNS, "ui", "app"])}-${element.mark}` }),
    (element, random) => ({ ...element, mark: `${pick(random, EXTRAS)}-${pick(random, SUFFIXES)}` }),
    (element, random) => ({
      ...element,
      mark: `${element.mark}-${pick(random, NOUNS)}`,
      text: `${element.text} ${pick(random, EXTRAS)}`,
    }),
    (element) => ({ ...element, mark: "" }),
  ],
  text: [
    (element, random) => ({ ...element, text: `${element.text} ${pick(random, [...EXTRAS, ...NOUNS])}` }),
    (element, random) => ({ ...element, text: element.text.replace(/ |$/, ` ${pick(random, EXTRAS)} `).trim() }),
    (element, random) => ({ ...element, text: element.text.replace(/ \S+$|$/, ` ${pick(random, EXTRAS)}`) }),
    (element, random) => ({
      ...element,
      text: element.text.replace(/^\S+(?= )|$/, (old) => (old ? pick(random, FOREIGN) : "s")),
    }),
    (element, random) => ({ ...element, text: pick(random, FOREIGN) }),
    (element) => ({
      ...element,
      kind:
        { button: "link", link: "button", field: "hint", hint: "field", icon: "button" }[element.kind] ?? element.kind,
    }),
  ],
};

function caseOf(random) {
  const elements = elementsOf(random);
  const at = Math.floor(random() * elements.length);
  const codes = elements.map((element) => codeOf(random, element));
  const isRemoved = random() < 0.36;
  const changed = pick(random, CHANGES[/^(getByTestId|locator)/.test(codes[at]) ? "identifier" : "text"])(
    elements[at],
    random,
  );
  const now = {
    ...changed,
    isMeant: true,
    isWrapped: random() < 0.2,
    ...(/heading|text/.test(changed.kind) && random() < 0.3 && { tag: changed.kind === "text" ? "div" : "h3" }),
  };
  const after = isRemoved ? elements.toSpliced(at, 1) : elements.with(at, now);
  // A release often changes a little more than the one thing.
  const later = after.map((each) =>
    each !== now && each.hook && random() < 0.2 ? { ...each, mark: `${each.mark}-${pick(random, SUFFIXES)}` } : each,
  );
  if (random() < 0.1) later.unshift(elementOf(random, "text", `A new ${pick(random, NOUNS)} has come`));

  const [title, box, tag] = [
    pick(random, ["", `<h1>${pick(random, NAMES)}</h1>`]),
    pick(random, ["", "form", "div", "section"]),
    pick(random, ["div", "nav"]),
  ];
  const [top, end] = [
    pick(random, ["", "", `<${tag}><a href="/">Home</a> <a href="/help">Help</a></${tag}>`]),
    pick(random, ["", "<output></output>", "<p>All rights reserved</p>"]),
  ];
  const pageOf = (all, own = box) =>
    `${top}<main>${title}${own && `<${own} class="area">`}${all.map(htmlOf).join(" ")}${own && `</${own}>`}${end}</main>`;
  const parent = box !== "" && random() < 0.3 ? "area." : "";
  const isPlain = random() < 0.6;
  const nameOf = (index) =>
    parent +
    (random() < 0.7
      ? slug(elements[index].text).replace(/[^a-z]+(.?)/g, (_, letter) => letter.toUpperCase())
      : `link${index}`);
  const names = elements.map((_, index) => nameOf(index));
  const kept = [...elements.keys()].filter((index) => index === at || random() < (isPlain ? 0.4 : 0.85));
  const child = elements[at].field && { [`${names[at]}.field`]: `getByLabel("${elements[at].field}")` };
  return {
    title: `${isRemoved ? "removed" : "changed"}: ${codes[at]}`,
    before: pageOf(elements),
    after: pageOf(later, box && random() < 0.2 ? "fieldset" : box),
    links: {
      ...(parent && { area: 'locator(".area")' }),
      ...Object.fromEntries(kept.map((index) => [names[index], codes[index]])),
      ...child,
    },
    path: names[at],
    new: isRemoved ? null : "[meant]",
    isPlain,
  };
}

export function generatedPages(count) {
  const random = seeded("pages");
  return Array.from({ length: count }, () => caseOf(random));
}
