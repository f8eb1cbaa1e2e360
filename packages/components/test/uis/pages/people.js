// The data of every grid page. A page's query string says which features are on.
const CITIES = ["Oslo", "Lima", "Pune", "Kyiv", "Accra"];

/** `twins` gives each row the same texts as its neighbour. */
export function peopleFor(query) {
  const headers = ["Name", "Email", "City"];
  if (query.has("wide")) headers.push(...Array.from({ length: 20 }, (_, index) => `Week ${index + 1}`));
  const count = query.has("empty") || query.has("loading") ? 0 : Number(query.get("rows") ?? 6);
  const records = Array.from({ length: count }, (_, at) => {
    const index = query.has("twins") ? at - (at % 2) : at;
    const id = String(index).padStart(5, "0");
    const known = { Name: `Person ${id}`, Email: `p${id}@example.com`, City: CITIES[index % CITIES.length] };
    return Object.fromEntries(headers.map((header, column) => [header, known[header] ?? `${index}.${column}`]));
  });
  return { headers, records };
}

/** For use in the page. */
export function settings() {
  const query = new URLSearchParams(location.search);
  const { headers, records } = peopleFor(query);
  const root = document.getElementById("root");
  root.style.width = "800px";
  return { root, headers, rows: records.map((record, id) => ({ id, ...record })), has: (name) => query.has(name) };
}
