import { isField, type Item, type Role } from "@pomkit/page-reader";

type Kinds = Partial<Record<Role, string>>;

// Each table gives the word that starts the path segment of a role.

const PARENTS: Kinds = {
  alertdialog: "dialog",
  banner: "header",
  complementary: "aside",
  contentinfo: "footer",
  dialog: "dialog",
  form: "form",
  grid: "table",
  main: "main",
  menu: "menu",
  menubar: "menu",
  navigation: "nav",
  radiogroup: "group",
  region: "section",
  search: "search",
  table: "table",
  tablist: "tabs",
  tabpanel: "panel",
  toolbar: "toolbar",
  tree: "tree",
  treegrid: "table",
};

const CONTROLS: Kinds = {
  button: "button",
  checkbox: "checkbox",
  combobox: "select",
  link: "link",
  listbox: "select",
  menuitem: "item",
  menuitemcheckbox: "item",
  menuitemradio: "item",
  option: "option",
  radio: "radio",
  searchbox: "input",
  slider: "slider",
  spinbutton: "input",
  switch: "switch",
  tab: "tab",
  textbox: "input",
  treeitem: "item",
};

const OTHERS: Kinds = {
  article: "article",
  cell: "cell",
  columnheader: "column",
  gridcell: "cell",
  group: "group",
  heading: "heading",
  img: "image",
  list: "list",
  listitem: "item",
  row: "row",
};

const KINDS: Kinds = { ...PARENTS, ...CONTROLS, ...OTHERS };

const OWN_KIND = /^(article|aside|audio|button|footer|form|header|label|nav|section|select|summary|table|video)$/;

export const isFrame = ({ tag }: Item): boolean => tag === "iframe" || tag === "frame";

export const isFileField = ({ tag, attributes }: Item): boolean => tag === "input" && attributes.type === "file";

export const isChoice = (item: Item): boolean => /^(checkbox|radio|switch)$/.test(kindOf(item.standsFor ?? item) ?? "");

/** Whether it becomes a parent link. */
export function isParent(item: Item): boolean {
  const { role, tag, name, children } = item.standsFor ?? item;
  if (role === "group") return tag !== "details" && name !== "";
  if (role === "listbox") return children.length > 0;
  return role ? role in PARENTS : tag === "form";
}

/** Whether it is a control by its role or its tag, visible or not. */
export function isWidget({ role, tag, attributes, editable }: Item): boolean {
  if (tag === "input") return attributes.type?.toLowerCase() !== "hidden";
  if (editable || /^(button|select|textarea|summary)$/.test(tag)) return true;
  if (tag === "audio" || tag === "video") return attributes.controls !== undefined;
  return (tag === "a" && attributes.href !== undefined) || Object.hasOwn(CONTROLS, role ?? attributes.role ?? "");
}

/** Whether a script or a style sheet seems to have made a control of it. */
export function actsAsWidget({ attributes: { onclick, tabindex }, tag, standsFor }: Item): boolean {
  if (standsFor) return !isParent(standsFor);
  return tag !== "body" && (onclick !== undefined || Number.parseInt(tabindex ?? "") >= 0);
}

/** The word for what it is, or `undefined` for a `<div>` and its like. */
export function kindOf(item: Item): string | undefined {
  const { role, tag, attributes } = item;
  if (isFrame(item)) return "frame";
  if (item.standsFor && tag !== "label") return item.standsFor.role === "combobox" ? "select" : kindOf(item.standsFor);
  if (tag === "input" && (role === "combobox" || attributes.type === "file")) return "input";
  if (role && role in KINDS && tag !== "details") return KINDS[role];
  if (tag === "input")
    return isField(item) ? (/^(checkbox|radio)$/.exec(attributes.type ?? "")?.[0] ?? "input") : "button";
  if (item.editable || tag === "textarea") return "input";
  return tag === "a" ? "link" : OWN_KIND.exec(tag)?.[0];
}
