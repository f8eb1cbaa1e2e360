export const range = (length) => Array.from({ length }, (_, index) => index);

/** Sections of 9 rows, each with a labelled field, a button and a link. 50 of them are a little over 5,000 elements. */
export function largePage(sections = 50) {
  const row = (
    id,
  ) => `<li><div><label><span>Field ${id}</span><input name="f${id}"></label></div><p><b>Note</b> <i>${id}</i></p>
    <button><span>Save ${id}</span></button><a href="#${id}">Open ${id}</a></li>`;
  const section = (s) =>
    `<section aria-label="Section ${s}"><h2>Title ${s}</h2><ul>${range(9)
      .map((r) => row(`${s}-${r}`))
      .join("")}</ul></section>`;
  return `<main>${range(sections).map(section).join("")}</main>`;
}
