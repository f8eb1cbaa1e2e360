import { beforeAll, expect, test } from "vitest";
import { clean, zipOf } from "./clean";

/** A value as `evaluate` sends it. credentials.test.ts has these events from a real run. */
const sent = (value) =>
  Array.isArray(value)
    ? { a: value.map(sent) }
    : typeof value === "object"
      ? { o: Object.entries(value).map(([k, v]) => ({ k, v: sent(v) })) }
      : { s: value };

const evaluate = (expression, argument?, result?) => [
  { type: "before", callId: "1", method: "evaluateExpression", params: { expression, arg: { value: sent(argument) } } },
  { type: "after", callId: "1", result: { value: sent(result) } },
];

const initScript = (script, argument) => [
  { type: "before", method: "addInitScript", params: { source: `(${script})(${JSON.stringify(argument)})` } },
];

/** Each gives the events in which the first value is a credential, and the second is not. */
const CASES: Record<string, (secret: string, data: string) => object[]> = {
  "an argument": (secret) => evaluate(`(value) => localStorage.setItem("token", value)`, secret),
  "a property": (secret) => evaluate(`(value) => { window.sessionStorage.jwt = value }`, secret),
  "an index": (secret) => evaluate(`(value) => { localStorage['auth'] = value }`, secret),
  "a cookie": (secret) => evaluate("(value) => { document.cookie = `sid=${value}` }", secret),
  "a pair": (secret) => evaluate(`([key, value]) => localStorage.setItem(key, value)`, ["accessToken", secret]),
  "a pair in an object": (secret) =>
    evaluate(`({ k, v }) => localStorage.setItem(k, v)`, { k: "app.session", v: secret }),
  "a list of pairs": (secret, data) =>
    evaluate(`(all) => all.forEach(([k, v]) => localStorage.setItem(k, v))`, [
      ["order", data],
      ["id_token", secret],
    ]),
  "one of two fields": (secret, data) =>
    evaluate(`({ a, b }) => { localStorage.setItem("order", a); localStorage.setItem("token", b); }`, {
      a: data,
      b: secret,
    }),
  "one of two items": (secret, data) =>
    evaluate(`([a, b]) => { localStorage.setItem("token", a); localStorage.order = b; }`, [secret, data]),
  "an object": (secret) => evaluate(`(user) => localStorage.setItem("auth", JSON.stringify(user))`, { t: secret }),
  "an init script's argument": (secret) =>
    initScript(`(value) => { f()(["x"]); localStorage.setItem("token", value) }`, secret),
  "a result": (secret) => evaluate(`() => localStorage.getItem("authToken")`, undefined, secret),
  "the result for a key": (secret) => evaluate(`(key) => sessionStorage.getItem(key)`, "token", secret),
  "all entries": (secret, data) =>
    evaluate(`() => Object.entries(localStorage)`, undefined, [
      ["sid", secret],
      ["order", data],
    ]),
  "the cookies": (secret, data) => evaluate(`() => document.cookie`, undefined, `order=${data}; sid=${secret}`),
  "beside calls that name no credential": (secret, data) => [
    ...evaluate(`(value) => localStorage.setItem("lastOrder", value)`, data),
    ...evaluate(`() => localStorage.getItem("lastOrder")`, undefined, data),
    ...evaluate(`(id) => fetch(id, { headers: { a: localStorage.getItem("token") } })`, data),
    ...evaluate(`(id) => fetch(id, { headers: { a: localStorage.getItem("token") } }).then(idOf)`, "/", { id: data }),
    ...evaluate(`() => localStorage.token`, undefined, secret),
  ],
};

const valuesOf = (index) => [`Zq7${index}x9kx4Wv2Lp8Rt5Yb`, `Da7${index}x3ta6Mn1Hs4Gc9Jf`] as const;
let files: Record<string, Buffer>;

beforeAll(async () => {
  const inputs = {};
  for (const [index, events] of Object.values(CASES).entries()) {
    const lines = events(...valuesOf(index)).map((event) => `${JSON.stringify(event)}\n`);
    inputs[`${index}.zip`] = await zipOf({ "trace.trace": lines.join("") });
    inputs[`${index}.txt`] = valuesOf(index).join(" ");
  }
  ({ files } = await clean(inputs));
});

test.for(Object.keys(CASES).map((title, index) => [title, index] as const))(
  "what storage holds under a telling key is hidden everywhere: %s",
  ([, index]) => {
    expect(String(files[`${index}.txt`])).toBe(`[redacted] ${valuesOf(index)[1]}`);
  },
);
