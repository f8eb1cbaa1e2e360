import { defineLocators } from "pomkit";

/** The header of every shop page. */
export const header = defineLocators({
  header: (l) => l.getByRole("banner"),
  "header.nav": (l) => l.getByRole("navigation", { name: "Shop" }),
  "header.nav.link@home": (l) => l.getByRole("link", { name: "Home" }),
  "header.nav.link@orders": (l) => l.getByRole("link", { name: "Orders" }),
  "header.nav.link@help": (l) => l.getByRole("link", { name: "Help" }),
  "header.status": (l) => l.getByRole("status"),
  "header.button@logIn": (l) => l.getByRole("button", { name: "Log in" }).optional(),
  "header.button@logOut": (l) => l.getByRole("button", { name: "Log out" }).optional(),
});

/** The fields of an address, to mount wherever one appears. */
export const address = defineLocators({
  "input@street": (l) => l.getByLabel("Street"),
  "input@city": (l) => l.getByLabel("City"),
});
