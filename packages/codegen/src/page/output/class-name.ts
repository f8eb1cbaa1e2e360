import { capitalize, wordsOf } from "./words";

/** Names that the generated file uses for something else, or that TypeScript keeps for itself. */
const TAKEN = ["Object", "Page", "PageObject", "PathsOf"];

/** Why a text cannot name the class, if it cannot. A lower-case start is refused, which rules out every keyword. */
export function faultInClassName(name: string): string | undefined {
  if (!/^(?!\p{Ll})\p{ID_Start}\p{ID_Continue}*$/u.test(name)) return "Give a class name such as LoginPage.";
  return TAKEN.includes(name) ? `The generated file needs ${name} for something else.` : undefined;
}

/** From the last part of the path that is a word rather than an id: `/orders/17` gives `OrdersPage`. */
export function classNameOf(url: URL): string {
  const route = /^#!?(\/[^?]*)/.exec(url.hash)?.[1] ?? "";
  const texts = `${url.pathname}/${route}`.split("/").map((segment) => {
    const decoded = new URLSearchParams(`text=${segment}`).get("text") ?? "";
    return decoded.replace(/\.[a-z]+$/i, "");
  });
  const names = texts
    .filter((text) => !/^(index|default|dist|build|public)$|^\d|\d{3}|\d[a-z]+\d/i.test(text))
    .map((text) => wordsOf(text).filter((word) => word !== "page"))
    .map((words) => `${words.slice(0, 4).map(capitalize).join("")}Page`);
  return names.findLast((name) => !faultInClassName(name)) ?? "HomePage";
}
