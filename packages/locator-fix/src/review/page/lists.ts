import type { Row, State } from "../messages";
import { element } from "./dom";

const STATUS = { open: "Open", checking: "Checking", accepted: "Accepted", takenBack: "Not kept", bug: "Bug" };

const section = (title: string, items: HTMLElement[]): HTMLElement | false =>
  items.length > 0 &&
  element(
    "section",
    {},
    element("h2", {}, title, element("span", { class: "count" }, String(items.length))),
    element("ul", {}, items),
  );

/** The questions, the probable bugs, the other failures and the automatic edits. */
export function listsView(
  { questions, others, edits }: State,
  { current, skipped, open }: { current?: string; skipped: ReadonlySet<string>; open: (id: string) => void },
): (HTMLElement | false)[] {
  const rowOf = ({ id, file, line, locator, status }: Row): HTMLElement =>
    element(
      "li",
      {},
      element(
        "button",
        {
          type: "button",
          "aria-current": id === current && "true",
          "data-key": id,
          tabindex: id === current ? "0" : "-1",
          click: () => open(id),
        },
        element("code", {}, locator),
        element("small", {}, `${file}:${line}`),
        element(
          "span",
          { class: `status ${status}` },
          status === "open" && skipped.has(id) ? "Skipped" : STATUS[status],
        ),
      ),
    );
  const entryOf = ({ file, line, path, message, tests }: State["others"][number]): HTMLElement =>
    element(
      "li",
      { class: "entry" },
      path === undefined ? tests.join(", ") : element("code", {}, path),
      element("small", {}, `${file}:${line}`),
      element("p", {}, message),
    );
  const editOf = ({ file, line, from, to }: State["edits"][number]): HTMLElement =>
    element(
      "li",
      { class: "entry" },
      element("code", {}, element("del", {}, from)),
      element("code", {}, element("ins", {}, to)),
      element("small", {}, `${file}:${line}`),
    );
  return [
    section("Questions", questions.filter(({ isProbableBug }) => !isProbableBug).map(rowOf)),
    section("Probable bugs", [
      ...questions.filter(({ isProbableBug }) => isProbableBug).map(rowOf),
      ...others.filter(({ isProbableBug }) => isProbableBug).map(entryOf),
    ]),
    section("Other failures", others.filter(({ isProbableBug }) => !isProbableBug).map(entryOf)),
    section("Automatic edits", edits.map(editOf)),
  ];
}
