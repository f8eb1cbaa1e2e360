import { CallSite, PomkitError } from "@pomkit/runtime";
import { currentSession } from "../../current/session";
import { isElement, placeKey, placeOf } from "../place/place";
import { waitForConditions } from "./readiness";
import { mapVariants, variantsKey } from "../view/view";

/** The methods that make an element from an element, and so apply to both variants. */
const MAKES_AN_ELEMENT =
  /^(?:\$.*|with|subElements|withMethods|on|clone|and|or|has(?:Not)?(?:Text)?|filter|visible|nth|first|last|contentFrame|owner|describe|portal|optional|many)$/;

function pick<Value>(desktop: Value, mobile: Value): Value {
  const isMobile = currentSession().isMobile;
  if (isMobile !== undefined) return isMobile ? mobile : desktop;
  throw new PomkitError(
    "POMKIT_UNKNOWN_DEVICE",
    "initDesktopOrMobile() cannot choose yet: no test of this package is running and there is no current context. " +
      "Choose later, such as in a getter, or set BrowserInstance.isContextMobile.",
  );
}

/** Stands for one of two elements, and picks each time it is used, since one worker runs tests of both kinds. */
function choiceOf(desktop: object, mobile: object): object {
  const variants = [desktop, mobile];
  const isChild = (key: string | symbol): boolean =>
    variants.every((variant) => placeOf(variant).members.byName.get(key)?.kind === "child");
  const both = (make: (variant: object) => unknown): object =>
    choiceOf(make(desktop) as object, make(mobile) as object);

  function get(_: object, key: string | symbol): unknown {
    if (key === variantsKey)
      return (convert: (element: object) => object) => both((variant) => mapVariants(variant, convert));
    if (key === "then") return undefined;
    if (isChild(key)) return both((variant) => Reflect.get(variant, key));
    if (typeof key === "string" && MAKES_AN_ELEMENT.test(key) && key in desktop) {
      return (...args: unknown[]) =>
        both((variant) => Reflect.apply(Reflect.get(variant, key) as () => unknown, variant, args));
    }
    const chosen = pick(desktop, mobile);
    if (key === "loaded") return waitForConditions(chosen, new CallSite(get));
    const value: unknown = Reflect.get(chosen, key);
    return typeof value === "function" && key !== "constructor" ? value.bind(chosen) : value;
  }
  return new Proxy(Object.create(Object.getPrototypeOf(desktop) as object) as object, {
    get,
    has: (_, key) => key === placeKey || key in desktop || key in mobile,
    set: (_, key, value) => variants.every((variant) => Reflect.set(variant, key, value)),
  });
}

/** One of two values, by `BrowserInstance.isContextMobile`: elements are chosen at each use, anything else at once. */
export function initDesktopOrMobile<Value>(desktop: Value, mobile: Value): Value {
  return isElement(desktop) && isElement(mobile) ? (choiceOf(desktop, mobile) as Value) : pick(desktop, mobile);
}
