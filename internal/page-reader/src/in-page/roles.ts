import type { Dom } from "./tree";

/** Returns the function that gives an element's ARIA role, by the HTML accessibility mappings. */
export function createRoles({ tagOf, parentOf, once }: Dom): (element: Element) => string {
  const pairs = (list: string): Map<string, string> =>
    new Map(list.split(" ").map((pair) => [pair.replace(/:.*/, ""), pair.replace(/.*:/, "")]));
  const BY_TAG = pairs(
    "article aside:complementary blockquote button caption code datalist:listbox dd:definition del:deletion " +
      "details:group dfn:term dialog dt:term em:emphasis fieldset:group figure h1:heading h2:heading h3:heading " +
      "h4:heading h5:heading h6:heading hr:separator ins:insertion li:listitem main math menu:list meter " +
      "nav:navigation ol:list optgroup:group option output:status p:paragraph progress:progressbar search strong " +
      "sub:subscript sup:superscript svg:img table tbody:rowgroup textarea:textbox tfoot:rowgroup thead:rowgroup " +
      "time tr:row ul:list",
  );
  const BY_TYPE = pairs(
    "button checkbox file:button hidden: image:button number:spinbutton radio range:slider reset:button " +
      "search:searchbox submit:button",
  );
  const KNOWN = new Set([
    ...BY_TAG.values(),
    ...BY_TYPE.values(),
    ...(
      "alert alertdialog application banner cell columnheader combobox contentinfo document feed form generic grid " +
      "gridcell link log marquee menu menubar menuitem menuitemcheckbox menuitemradio none note presentation " +
      "radiogroup region rowheader scrollbar switch tab tablist tabpanel timer toolbar tooltip tree treegrid treeitem"
    ).split(" "),
  ]);
  const SECTION =
    ":is(article, aside, main, nav, section):not([role]), [role=article], [role=complementary], [role=main]," +
    "[role=navigation], [role=region]";

  const closest = (element: Element | undefined, selector: string): Element | undefined =>
    !element || element.matches(selector) ? element : closest(parentOf(element), selector);
  const isNamed = (element: Element): boolean => element.matches("[aria-label], [aria-labelledby]");
  const writtenRole = (element?: Element): string =>
    element
      ?.getAttribute("role")
      ?.split(" ")
      .find((role) => role !== "" && KNOWN.has(role)) ?? "";
  const isLayout = (element?: Element): boolean => /^(none|presentation)$/.test(writtenRole(element));

  function cellRole(cell: Element): string {
    const scope = cell.getAttribute("scope") ?? "";
    if (tagOf(cell) === "td") return writtenRole(closest(cell, "table")).endsWith("grid") ? "gridcell" : "cell";
    if (scope !== "") return scope.startsWith("row") ? "rowheader" : "columnheader";
    const neighbours = [cell.previousElementSibling, cell.nextElementSibling];
    const isBesideData = neighbours.some((other) => other?.matches("td") && other.hasChildNodes());
    return isBesideData ? "rowheader" : "columnheader";
  }

  function implicitRole(element: Element): string {
    const tag = tagOf(element);
    if (element instanceof HTMLInputElement)
      return element.list ? "combobox" : (BY_TYPE.get(element.type) ?? "textbox");
    if (element instanceof HTMLSelectElement) return element.multiple || element.size > 1 ? "listbox" : "combobox";
    if (tag === "a" || tag === "area") return element.hasAttribute("href") ? "link" : "";
    if (tag === "img") return element.matches('[alt=""]:not([title], [aria-label], [tabindex])') ? "" : "img";
    if (tag === "form" || tag === "section") return isNamed(element) ? (tag === "form" ? tag : "region") : "";
    if (tag === "header" || tag === "footer") {
      return closest(element, SECTION) ? "" : tag === "header" ? "banner" : "contentinfo";
    }
    if (/^t(d|h|r|body|head|foot)$/.test(tag) && isLayout(closest(element, "table"))) return "";
    if (tag === "li" && isLayout(parentOf(element))) return "";
    return tag === "td" || tag === "th" ? cellRole(element) : (BY_TAG.get(tag) ?? "");
  }

  return once((element) => {
    if (!isLayout(element)) return writtenRole(element).replace("generic", "") || implicitRole(element);
    const mustKeepRole = isNamed(element) || element.matches("a[href], button, input, select, textarea, [tabindex]");
    return mustKeepRole ? implicitRole(element) : "";
  });
}
