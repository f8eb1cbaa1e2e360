// A shop's API, as realistic traffic for a trace. Its names and its prose often look a little like credentials.
import { randomBytes, randomInt, randomUUID } from "node:crypto";

const WORDS =
  `the a with for and of design signature considered inside author keyboard passenger session barcode cookie ticket
  oak linen kettle lamp shelf blue large handmade delivery garden customer's "classic" 100% café R&D`.split(/\s+/);
const prose = (length) => Array.from({ length }, () => WORDS[randomInt(WORDS.length)]).join(" ");
const date = () => new Date(1.7e12 + randomInt(1e10)).toISOString();
const hex = (bytes) => randomBytes(bytes).toString("hex");

const line = () => ({
  id: randomInt(1e9),
  code: `SKU-${randomInt(1e6)}`,
  title: prose(4),
  description: `${prose(14)}.\n${prose(10)}.`,
  image: `https://cdn.shop.test/products/${hex(10)}.jpg?w=640&q=80`,
  quantity: randomInt(1, 5),
  price: { amount: randomInt(1e5) / 100, currencyCode: "EUR" },
  attributes: [{ key: "colour", value: prose(1) }],
});

const order = () => ({
  id: randomUUID(),
  status: "shipped",
  isGift: false,
  createdAt: date(),
  updatedAt: date(),
  author: { id: randomInt(1e6), name: prose(2), email: `${hex(4)}@shop.test` },
  address: { street: prose(3), postcode: String(randomInt(1e4, 1e5)), countryCode: "NO" },
  tags: [prose(1), prose(1)],
  lines: Array.from({ length: 3 }, line),
});

/** About a megabyte of JSON. It holds a token, so it must be rewritten. */
export const pageOfOrders = () =>
  JSON.stringify({ orders: Array.from({ length: 640 }, order), nextPageToken: hex(12), csrfToken: hex(16) });
