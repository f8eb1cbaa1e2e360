import type { Box } from "@pomkit/fix-protocol";
import type { Details } from "../messages";
import { element } from "./dom";

type Picture = NonNullable<Details["picture"]>;

interface Outlined {
  boxes: (Box | null)[];
  selected: number;
  onChoice: (index: number) => void;
  onElement: (index: number) => void;
}

function place(outline: HTMLElement, { x, y, width, height }: Box, picture: Picture): HTMLElement {
  const percent = (pixels: number, whole: number): string => `${(100 * pixels) / whole}%`;
  Object.assign(outline.style, {
    left: percent(x, picture.width),
    top: percent(y, picture.height),
    width: percent(width, picture.width),
    height: percent(height, picture.height),
  });
  return outline;
}

/** The page with its choices outlined and numbered. The list of choices does all that a click here does, but for picking. */
export function pictureView(
  id: string,
  picture: Picture,
  { boxes, selected, onChoice, onElement }: Outlined,
): HTMLElement {
  const hover = element("div", { class: "outline hover", hidden: true });
  const image = element("img", {
    src: `picture/${id}`,
    alt: "The page when the test failed, with the choices outlined",
    width: String(picture.width),
    height: String(picture.height),
  });
  /** The smallest thing under the pointer. A choice comes before another element of its size. */
  const targetOf = ({ clientX, clientY }: MouseEvent): { box: Box; now?: string; pick: () => void } | undefined => {
    const frame = image.getBoundingClientRect();
    const [x, y] = [
      ((clientX - frame.x) * picture.width) / frame.width,
      ((clientY - frame.y) * picture.height) / frame.height,
    ];
    const targets = [
      ...boxes.flatMap((box, index) => (box ? { box, pick: () => onChoice(index), bias: 2 } : [])),
      ...picture.elements.map(({ box, now }, index) => ({ box, now, pick: () => onElement(index), bias: 0 })),
    ];
    const areaOf = ({ box, bias }: { box: Box; bias: number }): number => (box.width - bias) * (box.height - bias);
    return targets
      .filter(({ box }) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height)
      .sort((a, b) => areaOf(a) - areaOf(b))[0];
  };
  const mousemove = (event: MouseEvent): void => {
    const target = targetOf(event);
    hover.hidden = !target;
    image.title = target?.now ?? "";
    if (target) place(hover, target.box, picture);
  };
  const outlines = boxes.map((box, index) => {
    const classes = [
      "outline",
      index === selected && "selected",
      box && box.y < picture.height / 20 && (box.height > picture.height / 2 ? "tall" : "high"),
      box && box.x > 0.9 * picture.width && "right",
    ];
    const outline = element(
      "div",
      { class: classes.filter(Boolean).join(" "), "aria-hidden": "true" },
      element("span", {}, String(index + 1)),
    );
    return box ? place(outline, box, picture) : undefined;
  });
  const listeners = {
    mousemove,
    mouseleave: () => (hover.hidden = true),
    click: (event: MouseEvent) => targetOf(event)?.pick(),
  };
  return element(
    "figure",
    {},
    element("div", { class: "picture", ...listeners }, image, hover, outlines),
    element(
      "figcaption",
      {},
      boxes.length > 0 ? "If it is none of the choices, click the right element." : "If you see the element, click it.",
    ),
  );
}
