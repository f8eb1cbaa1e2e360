// The two states of every page: other records, other values in the fields, other counts and another user.

const order = (id, customer, date, total, status) => ({ id, customer, date, total, status });

export const SETS = [
  {
    user: { name: "Ada Lovelace", first: "Ada", initials: "AL", email: "ada@example.test" },
    version: "4.2.1",
    unread: 4,
    drafts: 12,
    synced: "5 minutes ago",
    month: "March 2026",
    stats: { Revenue: "$12,400", Refunds: "$310", Visitors: "8,112" },
    pages: 3,
    search: "lamp",
    orders: [
      order(1042, "Northwind Traders", "Mar 14, 2026", "$240.00", "Paid"),
      order(1043, "Blue Harbour", "Mar 15, 2026", "$18.50", "Pending"),
      order(1044, "Quill and Ink", "Mar 17, 2026", "$1,020.00", "Paid"),
      order(1045, "Tall Pines", "Mar 20, 2026", "$77.10", "Refunded"),
    ],
    notes: ["Call before delivery", "Wrap each item", "Leave at the side door"],
    form: {
      id: 1042,
      title: "Spring restock",
      customer: "Northwind Traders",
      country: "Germany",
      tags: ["Gift", "Fragile"],
    },
    values: {
      due: "2026-03-14",
      dueText: "Mar 14, 2026",
      quantity: 3,
      discount: 10,
      shipping: "Standard",
      agreed: true,
    },
    total: "$240.00",
  },
  {
    user: { name: "Grace Hopper", first: "Grace", initials: "GH", email: "grace@example.test" },
    version: "4.10.0",
    unread: 1,
    drafts: 3,
    synced: "2 hours ago",
    month: "November 2027",
    stats: { Revenue: "$980", Refunds: "$1,045", Visitors: "402" },
    pages: 5,
    search: "",
    orders: [
      order(20871, "Copper Kettle", "Nov 2, 2027", "$9.99", "Pending"),
      order(20872, "Home and Garden", "Nov 3, 2027", "$460.00", "Pending"),
      order(20880, "Export House", "Nov 9, 2027", "$75.00", "Paid"),
      order(20881, "Red Door", "Nov 11, 2027", "$3,200.00", "Paid"),
      order(20890, "Lakeside", "Nov 12, 2027", "$12.00", "Refunded"),
      order(20893, "Old Mill", "Nov 30, 2027", "$640.25", "Paid"),
    ],
    notes: ["Invoice the head office", "No weekend delivery"],
    form: { id: 20871, title: "Winter samples", customer: "Copper Kettle", country: "Japan", tags: ["Urgent"] },
    values: {
      due: "2027-11-02",
      dueText: "Nov 2, 2027",
      quantity: 1,
      discount: 35,
      shipping: "Express",
      agreed: false,
    },
    total: "$9.99",
  },
];

export const COUNTRIES = ["Brazil", "Germany", "Japan", "Kenya"];
export const TAGS = ["Gift", "Fragile", "Urgent", "Bulk"];
export const customersOf = ({ orders }) => orders.map(({ customer }) => customer);
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * Draws the page and the set that the URL names. `showSet` then draws another set into the same elements, which is how
 * the benchmark knows what "the same element" is.
 */
export function start(draw) {
  const query = new URLSearchParams(location.search);
  globalThis.showSet = (index) => draw(query.get("page"), SETS[index]);
  globalThis.showSet(Number(query.get("set")));
}
