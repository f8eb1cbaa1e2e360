/** Runs in the page. Makes each `[name, …arguments]` change, and makes it again whenever the page redraws. */
function change(changes) {
  const all = (css) => [...document.querySelectorAll(css)];
  const swallow = (type, test) =>
    addEventListener(
      type,
      (event) => {
        if (!test(event)) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      true,
    );
  const onEach = (css, work) => () => all(css).forEach(work);

  // Each gives the work that a redraw needs, if any.
  const kinds = {
    dead: (css) => swallow("click", ({ target }) => target.closest(css)),
    ignoreKey: (name) => swallow("keydown", ({ key }) => key === name),
    remove: (css) => onEach(css, (element) => element.remove()),
    class: (css, from, to) => onEach(`${css}.${from}`, (element) => element.classList.replace(from, to)),
    attribute: (css, name, value) =>
      onEach(css, (element) => {
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      }),
    text: (css, from, to) =>
      onEach(css, (element) => {
        for (const node of element.childNodes) if (node.data?.includes(from)) node.data = node.data.replace(from, to);
      }),
    stay: (css) => {
      let last;
      return () => {
        const [element] = all(css);
        if (element) last = { copy: element.cloneNode(true), parent: element.parentElement };
        else if (last) (last.parent.isConnected ? last.parent : document.body).append(last.copy);
      };
    },
  };

  const works = changes.map(([name, ...rest]) => kinds[name](...rest));
  const redo = () => works.forEach((work) => work?.());
  redo();
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(redo).observe(document.body, everything);
}

/** The script that seeds the bugs into a page: every rename, and every fault but that of `spared`. */
export function seedScript(bugs, spared) {
  const renames = bugs.filter(({ rename }) => rename).map(({ rename }) => rename);
  const faults = bugs.filter((bug) => bug !== spared).map(({ fault }) => fault);
  return `(${change})(${JSON.stringify([...renames, ...faults])})`;
}
