import type { Box } from "@pomkit/fix-protocol";
import type { Details, Row, Selection } from "../messages";
import { diffView, withChangesMarked } from "./changes";
import { counted, element } from "./dom";
import { pictureView } from "./picture";

/** One of the doctor's choices, or one that the person has picked or typed. */
export type Option = Details["choices"][number] & { selection: Selection; box: Box | null; why?: string };

export interface Shown {
  details: Details;
  options: Option[];
  selected: number;
  error?: string;
}

interface Actions {
  select: (index: number) => void;
  add: (selection: Selection) => void;
}

export const optionsOf = ({ choices, reasons, picture }: Details): Option[] =>
  choices.map((choice, index) => ({
    ...choice,
    selection: { choice: index },
    box: picture?.choices[index] ?? null,
    why: reasons[index],
  }));

export function outcomeView({ status, answer = "", message = "" }: Row): HTMLElement | undefined {
  const code = element("code", {}, answer);
  const texts = {
    open: undefined,
    checking: ["Checking ", code],
    accepted: ["Accepted, and confirmed by its tests: ", code],
    takenBack: [code, ` was not kept. ${message}`],
    bug: ["You called this a bug. Its tests stay red."],
  }[status];
  return texts && element("p", { class: `outcome ${status}` }, texts);
}

function choicesView({ options, selected, error }: Shown, { select, add }: Actions): HTMLElement {
  const radios = options.map(({ now, locator }, index) =>
    element(
      "label",
      { class: "choice" },
      element("input", {
        type: "radio",
        name: "choice",
        checked: index === selected,
        "data-key": `choice ${index}`,
        change: () => select(index),
      }),
      element("kbd", { "aria-hidden": "true" }, String(index + 1)),
      element("span", {}, now, element("code", {}, locator)),
    ),
  );
  const field = element("input", {
    type: "text",
    spellcheck: "false",
    "data-key": "code",
    placeholder: 'getByRole("button", { name: "Send" })',
  });
  const submit = (event: Event): void => {
    event.preventDefault();
    if (field.value.trim() !== "") add({ code: field.value });
  };
  return element(
    "form",
    { submit },
    radios.length > 0 && element("fieldset", {}, element("legend", {}, "Choices"), radios),
    element(
      "div",
      { class: "own" },
      element("label", {}, "A locator of your own", field),
      element("button", { "data-key": "add" }, "Add"),
    ),
    error !== undefined && element("p", { class: "outcome takenBack", role: "alert" }, error),
  );
}

/** All of a question but its status and its buttons. */
export function questionView(shown: Shown, actions: Actions): HTMLElement[] {
  const { details, options, selected } = shown;
  const { id, file, line, locator, was, tests, picture } = details;
  const option = options[selected];
  // With no recording, only the two locators can be compared.
  const [before, after, tag] =
    was === undefined ? [locator, option?.locator, "code" as const] : [was, option?.now, "span" as const];
  const pair = element(
    "dl",
    {},
    element("dt", {}, "Was"),
    element("dd", {}, element(tag, {}, withChangesMarked(before, after, "del"))),
    after !== undefined && [
      element("dt", {}, "Now"),
      element("dd", {}, element(tag, {}, withChangesMarked(after, before, "ins"))),
    ],
  );
  const outlined = {
    boxes: options.map(({ box }) => box),
    selected,
    onChoice: actions.select,
    onElement: (index: number) => actions.add({ element: index }),
  };
  const diff =
    option &&
    (option.diff === "" ? element("p", {}, "This locator cannot be written in that place.") : diffView(option.diff));
  return [
    element("h2", { tabindex: "-1" }, element("code", {}, locator), element("small", {}, `${file}:${line}`)),
    element(
      "div",
      { class: "summary" },
      pair,
      element("p", {}, option ? (option.why ?? "You chose this element.") : details.why),
    ),
    element(
      "div",
      { class: picture ? "columns" : undefined },
      picture && pictureView(id, picture, outlined),
      element("div", {}, choicesView(shown, actions)),
    ),
    element("div", {}, diff),
    element(
      "details",
      { open: tests.length <= 5 },
      element("summary", {}, counted(tests.length, "test")),
      element(
        "ul",
        {},
        tests.map((title) => element("li", {}, title)),
      ),
    ),
  ];
}
