/** What sort of thing an element is, or a link asks for. Either part may be unknown. */
export interface Kind {
  role?: string;
  tag?: string;
  /** Of a heading. */
  level?: number;
}

const table = (rows: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(rows).flatMap(([value, keys]) => keys.split(" ").map((key) => [key, value] as const)));

/** The role that a tag has by nature, or would have with a name or an `href`. */
const NATIVE = table({
  banner: "header",
  button: "button summary",
  cell: "td",
  columnheader: "th",
  combobox: "select",
  contentinfo: "footer",
  dialog: "dialog",
  form: "form",
  frame: "iframe frame",
  group: "fieldset",
  heading: "h1 h2 h3 h4 h5 h6",
  img: "img svg",
  input: "input",
  link: "a",
  list: "ul ol",
  listitem: "li",
  main: "main",
  navigation: "nav",
  region: "section",
  row: "tr",
  table: "table",
  textbox: "textarea",
});

/** Roles that a redesign swaps for one another, while the element keeps its job. */
const FAMILIES = table({
  press: "button link tab menuitem option treeitem",
  field: "textbox searchbox combobox listbox spinbutton slider",
  check: "checkbox switch radio menuitemcheckbox menuitemradio",
  input: "input",
  heading: "heading",
  image: "img",
  frame: "frame",
  notice: "status alert log",
  dialog: "dialog alertdialog",
  table: "table grid treegrid",
  cell: "cell gridcell columnheader rowheader",
  entry: "row listitem article",
});

const PLAIN =
  /^(|paragraph|strong|emphasis|code|term|definition|banner|contentinfo|complementary|navigation|main|region|form|group|list|menu|menubar|toolbar|tablist|search)$/;

const CONTROLS = new Set(["press", "field", "check", "input"]);

const roleOf = ({ role, tag = "" }: Kind): string | undefined => role || NATIVE.get(tag);
const familyOf = (kind: Kind): string => FAMILIES.get(roleOf(kind) ?? "") ?? "";

export const isControl = (kind: Kind): boolean => CONTROLS.has(familyOf(kind));
export const isKnown = (kind: Kind): boolean => roleOf(kind) !== undefined || !/^(div|span)$/.test(kind.tag ?? "div");

/** It only holds text or other elements, so a redesign changes its tag freely. */
export const isPlainKind = (kind: Kind): boolean => PLAIN.test(roleOf(kind) ?? "");

/** Whether a role only groups elements or sets text, so that it comes and goes with a tag. */
export const isStructure = (role: string): boolean =>
  (PLAIN.test(role) && !/^(menu|tablist)/.test(role)) ||
  /^(entry|table|cell)$/.test(familyOf({ role })) ||
  role === "rowgroup";

export type Fit = "same" | "native" | "related" | "clickable" | "unknown" | "poor" | "unable";

/**
 * From the same sort, through one that says nothing, to one that cannot do the job, as a field cannot do a button's.
 *
 * @param isClickable The element has a handler or a hand cursor, whatever its role.
 */
export function kindFit(wanted: Kind, found: Kind, isClickable = false): Fit {
  const [role, family, other] = [roleOf(wanted), familyOf(wanted), familyOf(found)];
  if (family === "input")
    return found.tag === "input" ? "same" : other === "field" || other === "check" ? "related" : "unable";
  if (role === undefined) return isKnown(wanted) && wanted.tag === found.tag ? "same" : "unknown";
  if (role === roleOf(found)) return "same";
  if (role === NATIVE.get(found.tag ?? "") || (wanted.tag !== undefined && wanted.tag === found.tag && !other))
    return "native";
  if (family !== "" && family === other) return "related";
  if (family === "press" && (other === "" || other === "entry" || other === "check"))
    return isClickable ? "clickable" : "poor";
  if (family === "press" && found.role === "combobox" && found.tag !== "input") return "clickable";
  return CONTROLS.has(family) || CONTROLS.has(other) || family === "frame" ? "unable" : "unknown";
}
