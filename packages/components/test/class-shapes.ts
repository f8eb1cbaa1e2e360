import fc from "fast-check";

/** One way to write a member `M` that leads to the `<b>` inside the element. `reach` gets that from `it`. */
interface Shape {
  member?: string;
  setUp?: string;
  reach?: string;
  /** It must follow a refinement even where the constructor cannot run again. */
  isFree?: true;
  /** Where the constructor cannot run again, it stops the whole class from being refined. */
  isFatal?: true;
}

const call = "it.M()";

const SHAPES: Record<string, Shape> = {
  field: { member: `M = this.$("b");`, isFree: true },
  freeField: { member: `M = $("b");`, isFree: true },
  assignedField: { member: "M: any;", setUp: `const local = this.$("b"); this.M = local;`, isFree: true },
  getter: { member: `get M() { return this.$("b"); }`, isFree: true },
  method: { member: `/** rows.#editing, constructor(a, b) */ M() { return this.$("b"); }`, reach: call, isFree: true },
  functionField: { member: `M = function (this: any) { return this.$("b"); };`, reach: call, isFree: true },
  pureArrow: { member: `M = (self: any) => self.$("b" + "this".slice(4));`, reach: "it.M(it)", isFree: true },
  closureOverData: {
    member: "M: any;",
    setUp: `const tag = "B".toLowerCase(); this.M = (that: any) => that.$(tag);`,
    reach: "it.M(it)",
    isFree: true,
  },
  outsideFunction: { member: "M = boldIn;", reach: "it.M(it)", isFree: true },
  collaborator: { member: "M = new Finder();", reach: "it.M.find(it)", isFree: true },
  childWithMethod: {
    member: `M = this.$("p").with({ go() { return this.$("b"); } });`,
    reach: "it.M.go()",
    isFree: true,
  },
  childWithArrow: { member: `M = new Part(this.$("p"));`, reach: "it.M.go()", isFree: true },
  wrappedMethod: { member: `@wrapped M() { return this.$("b"); }`, reach: call, isFree: true },
  cachingGetter: {
    member: `get M() { const value = [this.$("b")]; Object.defineProperty(this, "M", { value }); return value; }`,
    reach: "it.M[0]",
    isFree: true,
  },
  staticPrivate: { member: `static #M = "b"; M() { return this.$(CLASS.#M); }`, reach: call, isFree: true },
  arrow: { member: `M = () => this.$("b");`, reach: call, isFatal: true },
  asyncArrow: { member: `M = async () => [this.$("b")];`, reach: "(await it.M())[0]", isFatal: true },
  superArrow: { member: `M = () => super.$("b");`, reach: call, isFatal: true },
  array: { member: `M = ["b"].map((tag) => this.$(tag));`, reach: "it.M[0]", isFatal: true },
  map: { member: `M = new Map([["b", this.$("b")]]);`, reach: `it.M.get("b")`, isFatal: true },
  deepObject: {
    member: `M = { a: { b: { c: { d: { e: [this.$("b")] } } } } };`,
    reach: "it.M.a.b.c.d.e[0]",
    isFatal: true,
  },
  privateField: { member: `#M = this.$("b"); M() { return this.#M; }`, reach: call, isFatal: true },
  privateMethod: { member: `#M() { return this.$("b"); } M() { return this.#M(); }`, reach: call, isFatal: true },
  weakMap: {
    member: "M() { return secrets.get(this); }",
    setUp: `secrets.set(this, this.$("b"));`,
    reach: call,
    isFatal: true,
  },
  madeByMethod: { member: `M = this.makeM(); makeM() { return () => this.$("b"); }`, reach: call, isFatal: true },
  closure: { member: "M: any;", setUp: `const bold = this.$("b"); this.M = () => bold;`, reach: call },
  closureOverAlias: {
    member: "M: any;",
    setUp: `const me = this; this.M = function () { return me.$("b"); };`,
    reach: call,
  },
  closureInLoop: {
    member: "M: any = {};",
    setUp: `for (const part of [this.$("b")]) this.M.go = () => part;`,
    reach: "it.M.go()",
  },
  closureInCallback: {
    member: "M: any[] = [];",
    setUp: `[this.$("b")].forEach((part) => this.M.push(() => part));`,
    reach: "it.M[0]()",
  },
  closureInMethod: {
    member: "M: any; setM(part: any) { this.M = () => part; }",
    setUp: `this.setM(this.$("b"));`,
    reach: call,
  },
  closureByHelper: { member: `M = constant(this.$("b"));`, reach: call },
  assigned: { setUp: `Object.assign(this, { M: constant(this.$("b")) });`, reach: call },
  hiddenInHelper: { member: "M = new Keeper(this);", reach: "it.M.bold()" },
  childOverParent: { member: `M = this.$("p").with({ go: constant(this.$("b")) });`, reach: "it.M.go()" },
  bound: { member: `M() { return this.$("b"); }`, setUp: "this.M = this.M.bind(this);", reach: call },
  boundByDecorator: { member: `@bound M() { return this.$("b"); }`, reach: call },
  locator: { member: `M = this.locator.locator("b");` },
  closureOverLocator: {
    member: "M: any;",
    setUp: `const { locator } = this; this.M = () => locator.locator("b");`,
    reach: call,
  },
  childOnLocator: { member: `M = $("b").on(this.locator);` },
};

/** Ways to hand `this` to a helper, which then gives the element a closure. */
const HANDED: Record<string, string> = {
  direct: `equip(this);`,
  withText: `equip(this, "text");`,
  inObject: `equipAll({ row: this });`,
  inArray: `equipAll([this]);`,
  spread: `equip(...[this]);`,
  alias: `const me = this; equip(me);`,
  conditional: `equip(Date.now() ? this : null);`,
  asReceiver: `equipThis.call(this);`,
  byCallback: `equipFrom(() => this);`,
  toConstructor: `new Equipper(this);`,
  inTemplate: "equipTagged`${this}`;",
};

/** Each takes `"form"` first. Those that add an argument of their own cannot run again. */
const CONSTRUCTORS = {
  none: undefined,
  forwarding: "constructor(target: any, ...rest: any[]) {\n// One form.\nsuper(target, ...rest);",
  defaulted: `constructor(target: any = "form") { super(target);`,
  empty: `constructor() { super("form", { hasNotText: "constructor(x)" } as any);`,
  own: `constructor(target: any, _?: any, label = "own") { super(target); (this as any).label = label;`,
  changing: "constructor(target: any) { super(`:is(${target})`);",
};

const PRELUDE = `
import { $, WebElement } from "@pomkit/components";
const secrets = new WeakMap<object, any>();
const boldIn = (element: any) => element.$("b");
const constant = (value: any) => () => value;
const wrapped = (method: any, _: any) => function (this: any) { return method.call(this); };
const bound = (_: any, context: any) => { context.addInitializer(function (this: any) { this[context.name] = this[context.name].bind(this); }); };
const equip = (row: any, _?: string) => { row.handed0 = () => row.$("b"); };
const equipAll = (rows: any) => Object.values(rows).forEach((row) => equip(row));
const equipFrom = (get: any) => equip(get());
const equipTagged = (_: any, row: any) => equip(row);
function equipThis(this: any) { equip(this); }
class Equipper { constructor(row: any) { equip(row); } }
class Finder { #tag = "b"; find = (element: any) => element.$(this.#tag); }
class Keeper { #owner: any; constructor(owner: any) { this.#owner = owner; } bold() { return this.#owner.$("b"); } }
class Part extends WebElement { go = () => this.$("b"); }
`;

interface Level {
  constructor: keyof typeof CONSTRUCTORS;
  shapes: string[];
  handing?: string;
}

function caseFor(levels: Level[], id: number) {
  let canRunAgain = true;
  const members: { name: string; shape: Shape; fill: (code: string) => string }[] = [];
  const classes = levels.map(({ constructor, shapes, handing }, depth) => {
    const own = shapes.map((name) => {
      const fill = (code: string) => code.replaceAll(/M\b/g, `${name}${depth}`).replaceAll("CLASS", `C${id}_${depth}`);
      return { name, shape: SHAPES[name] ?? { setUp: handing, reach: call }, fill };
    });
    members.push(...own);
    const setUp = own.map(({ shape, fill }) => (shape.setUp ? `{ ${fill(shape.setUp)} }` : "")).join("");
    const start = CONSTRUCTORS[constructor] ?? (setUp && CONSTRUCTORS.forwarding);
    // The base comes first. A constructor with no parameters makes all that its ancestors need.
    canRunAgain = constructor === "empty" || (canRunAgain && constructor !== "own" && constructor !== "changing");
    const body = own.map(({ shape, fill }) => fill(shape.member ?? "")).join("\n");
    const base = depth === 0 ? "WebElement" : `C${id}_${depth - 1}`;
    return `class C${id}_${depth} extends ${base} {\n${body}\n${start ? `${start} ${setUp} }` : ""}\n}`;
  });
  const isFatal = members.some(({ shape }) => shape.isFatal);
  const checks = members.map(({ name, shape, fill }) => {
    const mustFollow = canRunAgain || (shape.isFree === true && !isFatal);
    return `{ name: "${name}", mustFollow: ${mustFollow}, reach: async (it: any) => [${fill(shape.reach ?? "it.M")}] }`;
  });
  const source = JSON.stringify(classes.join("\n"));
  return `${classes.join("\n")}\ncases.push({ source: ${source}, Class: C${id}_${levels.length - 1}, checks: [${checks.join()}] });`;
}

/** A module of classes: every shape alone under two constructors, and seeded mixtures with inheritance. */
export function moduleOfClasses(mixtures: number, seed: number): string {
  const names = Object.keys(SHAPES);
  const level = fc.record<Level>({
    constructor: fc.constantFrom(...(Object.keys(CONSTRUCTORS) as Level["constructor"][])),
    shapes: fc.shuffledSubarray(names, { maxLength: 3 }),
  });
  const alone = names.flatMap((name) =>
    (["none", "own"] as const).map((constructor) => [{ constructor, shapes: [name] }]),
  );
  const handed = Object.values(HANDED).flatMap((handing) =>
    (["none", "own"] as const).map((constructor) => [{ constructor, shapes: ["handed"], handing }]),
  );
  const mixed = fc.sample(fc.array(level, { minLength: 1, maxLength: 3 }), { seed, numRuns: mixtures });
  return `${PRELUDE}\nexport const cases: any[] = [];\n${[...alone, ...handed, ...mixed].map(caseFor).join("\n")}`;
}
