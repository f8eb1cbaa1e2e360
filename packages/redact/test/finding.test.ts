import { inspect } from "node:util";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { cleanTexts } from "./clean";

const JWT = ['{"alg":"HS256"}', '{"sub":"ada"}', "a signature of some length"]
  .map((part) => Buffer.from(part).toString("base64url"))
  .join(".");

/** What is to be hidden stands between « and ». */
const given = (text) => text.replace(/[«»]/g, "");
const hidden = (text) => text.replace(/«[^»]*»/g, "[redacted]");

function isJson(text: string) {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

const PLAIN = JSON.stringify(Array(60).fill({ id: 7, name: 'a "lamp" [new]', parts: [{ size: null }, []] }));
/** Deep in a large response, most of which is passed over. Text that is no JSON stays as it is. */
const amid = (text) => (isJson(text) ? `{"before":${PLAIN},"rows":[{"data":[{}, ${text}]}],"after":${PLAIN}}` : text);

function table(rows: string[], options = {}) {
  let cleaned: string[];
  let amidData: string[];
  beforeAll(async () => {
    const texts = rows.map(given);
    cleaned = await cleanTexts(texts, options);
    amidData = await cleanTexts(texts.map(amid), options);
  });
  test.for(rows.map((row, index) => [row, index] as const))("%j", ([row, index]) => {
    expect(cleaned[index]).toBe(hidden(row));
    if (isJson(given(row))) expect(amidData[index]).toBe(amid(hidden(row)));
  });
}

describe("with no list, a value is found by where it stands, and its name stays", () => {
  table([
    "Authorization: Bearer «a1»",
    "  - proxy-authorization: Basic «YTpi»",
    "\x1b[2m    - cookie: lang=«en»; sid=«a2»\x1b[22m",
    "Set-Cookie: sid=«a3»; Path=/; Expires=Wed, 21 Oct 2026 07:28:00 GMT; HttpOnly",
    "X-Auth-Token: «a4»\nx-client-secret: «a 5»\nX-API-Key: «a6»\nAccept: text/html",
    '{"headers":[{"name":"X-Token-Id","value":"«a7»"},{"name":"Accept","value":"*/*"}]}',
    '{"headers":{"set-cookie":["a=«1»; Path=/","b=«2»"],"apikey":"«a8»"}}',
    '{"headers":[["authorization","Token «a9»"]]}',
    '{ "password" : "«b1»",\n\t"user": "ada", "n": 12345678901234567890, "x": 1.0 }',
    '{"accessToken":"«b2»","refresh_token":"«b3»","client_secret":"«b4»","apiKey":"«b5»","newPassword2":"«b\\"6»"}',
    '{"token":{"value":"«b7»","type":"x"},"password":"«b8»","password":"«b9»"}',
    '{"body":"{\\"token\\":\\"«c1»\\"}"}',
    '{"a":1}\n{"token":"«c2»"}\n',
    '\uFEFF{"token":"«c3»"}\r\n',
    '{"token":"«c4»", "cut short',
    "user=ada&password=«c5%26'x»&user%5Bpassword_confirmation%5D=«c6»",
    "See https://shop.test/?api_key=«c7»&page=2#access_token=«c8»&token_type=Bearer.",
    "/callback?code=«4f9a27c1-77aa-4a0e-9c55-0b1de2f3a4b5»&state=1",
    "postgres://ada:«c9»@db.test/shop",
    '--x\r\nContent-Disposition: form-data; name="password"\r\n\r\n«d1»\r\n--x--',
    '<input type="hidden" value="«d2»" name="csrf_token"><meta name="csrf-token" content="«d3»">',
    "<input type=password value=«d4»><Password>«d5»</Password>",
    "{ user: 'ada', password: '«d6»' }",
    "Got the token: «Xk29fj3Lq0»",
    '- textbox "Password" [active]: «d7»\n- textbox "Email": ada',
    '{"httpCredentials":{"username":"ada","password":"«d8»"},"proxy":{"server":"p","password":"«d9»"}}',
    '{"extraHTTPHeaders":{"x-tenant":"«e1»"}}',
    '{"cookies":[{"name":"lang","value":"«en»","path":"/"}],"origins":[{"localStorage":[{"name":"k","value":"«e2»"}]}]}',
    '{"version":1,"origins":[{"origin":"https://shop.test","sessionStorage":[{"name":"k","value":"«e3»"}]}]}',
    '// saved\n{"cookies": [{ "name": "c", "value": "«e4»" },], "rows": [{ "name": "c", "value": "1" }]}',
    "[\n  {\n    name: 'c',\n    value: '«e5»',\n    domain: 'shop.test' }, { name: 'x-api-key', value: '«e6»' } ]",
    "Sec-WebSocket-Protocol: graphql-transport-ws, access_token, «f1»",
    '{"headers":[{"name":"sec-websocket-protocol","value":"v12.stomp, «base64url.bearer.k8s.io.Zk3Lq9Xw2Pv7Rb5N»"}]}',
    '{"recovery_codes":["«f2»","«f3»"],"backupCodes":["«f4»"]}',
    '<input autocomplete="one-time-code" value="«48»">',
    'localStorage["token"] = "«f5»"',
    '{"rows":[{"value":{"value":"«f6»"},"name":"password"},{"role":"textbox","name":"Password","text":"«f7»"}]}',
    '{"password":"«f8»","password":""}',
    `keyA_«${JWT}»`,
    "https://«ghp_Rt5Yw8Nc3Bk7Mx2Q»@git.test/",
    `Anywhere «${JWT}» at all`,
  ]);
});

describe("what only looks like a credential stays", () => {
  table([
    '{"token_type":"Bearer","token_endpoint":"https://id.test/oauth2/v2/token","max_tokens":4096,"hasPassword":"yes"}',
    '{"code":"ERR_NOT_FOUND","key":"Enter","author":"ada1815x","passenger":"B7x9k2Lm","password":"","token":null}',
    '{"ticket":"INC0012345","tickets":[{"ticket":"SUP-2026-004217"}],"key":"9944b09199c62bcf9418ad846dd0e4bb"}',
    "/shop?code=US&key=name&keyword=tea4two2",
    "Invalid token: expired. The password is incorrect.",
    "Access-Control-Allow-Headers: authorization\nAccess-Control-Allow-Credentials: true",
    '<input type="submit" name="password" value="Change"><input name="email" value="ada">',
    "password: getByLabel('Password')",
    "<script>t.lastToken=!1,t.a=2;if(e.token==b)token=read(a)</script>",
    "keyJournal12345.entries.length",
  ]);
});

describe("a value that is found once is hidden everywhere", () => {
  const value = "k7/Qz+é&\"9 x'Lm2Rr8Vv==";
  const json = JSON.stringify(value).slice(1, -1);
  table([
    `before «${value}»`,
    JSON.stringify({ token: value }).replace(json, `«${json}»`),
    `a=«${encodeURIComponent(value)}»`,
    `b=«${String(new URLSearchParams({ b: value })).slice(2)}»`,
    `twice=«${encodeURIComponent(encodeURIComponent(value))}»`,
    `say("«${JSON.stringify(json).slice(1, -1).replace("+", "\\u002B")}»")`,
    `<p>«${value.replace("&", "&amp;").replace('"', "&quot;").replace("'", "&#x27;")}»</p>`,
    "cut short: «k7/Qz+é&\"9 x'Lm»…",
    "Cookie: c=«s%3AVq8Zr2Kd7Hs1Bn5Xw3Jt6Yc.Lp4Mf9Gh0»",
    "part of it: «Vq8Zr2Kd7Hs1Bn5Xw3Jt6Yc»",
    `Authorization: Basic «${btoa("ada:swordfish")}»`,
    "the fish is a «swordfish»",
    '{"sessionStorage":[{"name":"user","value":"«{\\"t\\":\\"Hq7Zp2Wd9Ks4Bv1Nx\\"}»"}]}',
    "stored «Hq7Zp2Wd9Ks4Bv1Nx»",
    '{"«Hq7Zp2Wd9Ks4Bv1Nx»":true}',
  ]);

  test.for([{}, { redact: "Zr4?>>?Kp8~~Lw2" }, { redact: /Zr4\S+w2/, credentials: false }])(
    "so is its Base64, in each alignment and alphabet, with %o",
    async (options) => {
      const secret = "Zr4?>>?Kp8~~Lw2";
      const encoded = ["", "a", "ab"].flatMap((before) =>
        (["base64", "base64url"] as const).map((form) => Buffer.from(`abc${before}${secret}xyz`).toString(form)),
      );
      const cleaned = await cleanTexts([...encoded, "redact" in options ? secret : `{"token":"${secret}"}`], options);
      for (const text of cleaned.slice(0, 6)) expect(text).toMatch(/^YWJj.{0,3}\[redacted\].{4,8}$/);
    },
  );
});

describe("a short or ordinary value is hidden only where it was found", () => {
  table([
    "Cookie: lang=«en»; zone=«Europe/London»; seen=«1797828530730»; consent=«accepted»",
    "en Europe/London 1797828530730 accepted",
    '{"password":"«Password»","errors":{"password":"«Password is required»"},"resetPassword":"«/auth/reset»"}',
    "Password, Password is required, /auth/reset",
    "{ password: '«#password»' }",
    "locator('#password')",
  ]);
});

describe("the id of a record stays where it is data, though a cookie holds it too", () => {
  const [order, cart, other] = ["1", "2", "3"].map((digit) => `${digit}f9a27c1-77aa-4a0e-9c55-0b1de2f3a4b${digit}`);
  table([
    `Cookie: last_order=«${order}»; cartId=«c_8Fk2Lq9Xw3Pv7Rb5N»; recent_invoice=«INV-2026-00412345»`,
    `{"orderId":"${order}","cart":"c_8Fk2Lq9Xw3Pv7Rb5N","invoice":"INV-2026-00412345"}`,
    `Set-Cookie: shop_front=«${cart}»; Path=/; HttpOnly`,
    `{"cookies":[{"name":"remember_me","value":"«${other}»","domain":"shop.test"}]}`,
    `These may be logins: «${cart}», «${other}»`,
  ]);
});

describe("a pattern's match is hidden everywhere, without its name or its scheme", () => {
  table(
    [
      "«Tq3Vb8Nm1Zx», «Cw5Ly7Pd2Hk», «Jr6Fs9Ga4Ue»",
      "«Bearer Tq3Vb8Nm1Zx» «sid=Cw5Ly7Pd2Hk»",
      '{"pin":"«Jr6Fs9Ga4Ue»","a":"b"}',
      "«sid=en» en",
      '{"rows":[["«sk_1»","a sk_1"]]}',
    ],
    { credentials: false, redact: [/Bearer \w+/, /sid=\w+/, /"pin":"\w+"/, /^sk_\d$/] },
  );
});

describe("credentials: false finds nothing", () => {
  table([`Authorization: Bearer ${JWT} «Zq7kx»`, '{"password":"Xk29fj3Lq0"}'], { credentials: false, redact: "Zq7kx" });
});

describe("a listed word is hidden as a word, and never as a key or a host", () => {
  table(
    [
      "«pass» passed; «test» latest; «1234» 912345; a%20«test»; «testtest»",
      '{"test":"«test»","time":1712345,"sessionId":"«Zq7kx»"}',
      "    at /tests/test/test.spec.ts:1234:5\nnpx playwright show-trace test-results/a-test/trace.zip",
      "http://shop.test:1234/«test» data:font/ttf;base64,AA+test+1234/A",
    ],
    { redact: ["test", "pass", "1234", "Zq7kx"] },
  );

  test("a number that is a secret becomes a string, so that the JSON still parses", async () => {
    expect(await cleanTexts(['{"a":1234,"b":[1234.5],"password":987654}'], { redact: "1234" })).toEqual([
      '{"a":"[redacted]","b":[1234.5],"password":"[redacted]"}',
    ]);
  });
});

test("a secret is found in plain data, when it is escaped or in Base64 there", async () => {
  const rows = (a, b, c) => amid(`[{"note":"${a}"},{"body":"${b}"},{"id":${c}}]`);
  const [cleaned] = await cleanTexts([rows(String.raw`see \u005aq7kx`, btoa("password=abc"), "12345678901234567890")], {
    redact: ["Zq7kx", "12345678901234567890"],
  });
  expect(cleaned).toBe(rows("see [redacted]", btoa("password=[redacted]"), '"[redacted]"'));
});

test("a listed secret of any characters is found under any two encodings", async () => {
  const encodings: ((text: string) => string)[] = [
    (text) => text,
    (text) => JSON.stringify(text),
    (text) => inspect(text),
    (text) => String(new URLSearchParams({ q: text })),
    (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("'", "&#39;"),
    encodeURIComponent,
  ];
  const odd = fc.string({ unit: fc.constantFrom(...Array.from(`\\"'%&+/n4 é;<`)), maxLength: 5 });
  const secrets = fc
    .sample(fc.tuple(odd, odd, odd), { seed: 1, numRuns: 300 })
    .map(([a, b, c], n) => `${a}Zq${n}kx${b}Wv9pl${c}`);
  const lines = secrets.flatMap((secret) => encodings.flatMap((a) => encodings.map((b) => b(`see ${a(secret)}.`))));
  const [cleaned] = await cleanTexts([lines.join("\n")], { redact: secrets, credentials: false });
  expect(
    cleaned!
      .split("\n")
      .filter((line) => /Zq\d|Wv9pl/.test(line))
      .slice(0, 12),
  ).toEqual([]);
});

test("cleaning twice is the same as cleaning once", async () => {
  const options = { redact: ["red", /acted/] };
  const once = await cleanTexts(["red /a?token=abc. (/b?token=d)\ncookie: a=b\npassword: x", '{"token":"a"}'], options);
  expect(await cleanTexts(once, options)).toEqual(once);
});
