export enum Tool {
  ExpandAll = "Expand all fields",
  CollapseAll = "Collapse all fields",
  Undo = "Undo last action (Ctrl+Z)",
  Compact = "Compact JSON data",
}

export const TREE = {
  fields: ".jsoneditor-field",
  price: ".jsoneditor-value.jsoneditor-number",
  size: ".jsoneditor-value.jsoneditor-object",
  actions: "button.jsoneditor-contextmenu",
};

export const MENU = "div.jsoneditor-contextmenu";
export const MENU_ITEM = "ul.jsoneditor-menu button.jsoneditor-%s";
