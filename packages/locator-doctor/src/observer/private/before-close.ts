import { CallSite } from "@pomkit/runtime";

type Close = (...args: unknown[]) => Promise<void>;

/**
 * Lets the doctor look at a Page or a Browser before it closes, for which Playwright has no event. While `isDue` says
 * no, as in every passing test, `close` is Playwright's own function.
 */
export function beforeClose(
  target: { close: () => Promise<void> },
  isDue: () => boolean,
  look: (caller: CallSite) => Promise<void>,
): void {
  let original: Close = target.close;
  const wrap = (inner: Close): Close =>
    async function close(...args) {
      const caller = new CallSite(close);
      await look(caller);
      // Not awaited, so that this function is not on the stack that Playwright takes its step's place from.
      return caller.on({ close: inner.bind(target) }).close(...args);
    };
  Object.defineProperty(target, "close", {
    configurable: true,
    get: () => (isDue() ? wrap(original) : original),
    set: (replacement: Close) => {
      original = replacement;
    },
  });
}
