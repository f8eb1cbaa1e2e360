const COLUMNS = ["Id", "Name", "Email", "City", "Total"];

export function tableOf(rows) {
  const row = (_, index) => `<tr>${COLUMNS.map((column) => `<td>${column} ${index}</td>`).join("")}</tr>`;
  const head = COLUMNS.map((column) => `<th>${column}</th>`).join("");
  return `<table><thead><tr>${head}</tr></thead><tbody>${Array.from({ length: rows }, row).join("")}</tbody></table>`;
}
