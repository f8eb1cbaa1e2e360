// The options of every select page. A page's query string says which features are on.
export const FRUITS = ["Apple", "Apple pie", "Banana", "Cherry", 'Dragon "fruit", red'];
export const MANY = Array.from({ length: 300 }, (_, index) => `Item ${index}`);

/** Each page shows two widgets with the same options, labelled First and Second. */
export function settings() {
  const query = new URLSearchParams(location.search);
  const has = (name) => query.has(name);
  const root = document.getElementById("root");
  root.style.cssText = "display: flex; gap: 40px; align-items: start";
  return { root, has, labels: ["First", "Second"], options: has("many") ? MANY : FRUITS };
}

/** Notes what the library itself says is chosen. */
export const report = (label, value) => void (window.values = { ...window.values, [label]: [value ?? []].flat() });

/** Answers late, as a server would, and with nothing until something is typed. */
export const search = (text) =>
  new Promise((resolve) => setTimeout(resolve, 300, text ? FRUITS.filter((fruit) => fruit.includes(text)) : []));
