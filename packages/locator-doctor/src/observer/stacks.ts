import { captureStack, type SourceLocation } from "@pomkit/runtime";

type Stack = () => SourceLocation[];

interface Noted {
  selector: string;
  stack: Stack;
}

/** A long function that has run before: the Locators that it made then, and the line that called it. */
interface Model {
  made: Noted[];
  caller: SourceLocation;
}

/** Enough for a helper in a helper in a page object's decorated method. */
const FRAMES = 8;
/** A stack frame costs more the further down a long function it is, and every test builds its page objects anew. */
const ALWAYS_TRACED = 200;

const isAt = (one: SourceLocation, other: SourceLocation): boolean =>
  one.file === other.file && one.line === other.line && one.column === other.column;

/** How many Locators were made before the function that `caller` called had returned. Reading a stack is slow. */
function countUnder(made: readonly Noted[], caller: SourceLocation): number {
  let [low, high] = [ALWAYS_TRACED, made.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (
      made[middle]
        ?.stack()
        .slice(1)
        .some((place) => isAt(place, caller))
    )
      low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Notes the stack of each Locator. Past the 200th in a row, a function that makes the very same ones as in its first call
 * takes its own lines from that call.
 */
export class Stacks {
  readonly #models = new Map<string, Model>();
  /** Those made since the test last awaited. */
  #made: Noted[] = [];
  #lent: { model: Model; callers: SourceLocation[] } | undefined;

  /** @param callee The function that the user called. */
  of(selector: string, callee: (...args: never[]) => unknown): Stack {
    if (this.#made.length === 0) queueMicrotask(() => ([this.#made, this.#lent] = [[], undefined]));
    const stack = this.#borrow(selector) ?? captureStack(callee, FRAMES);
    if (this.#made.push({ selector, stack }) === ALWAYS_TRACED) this.#findModel(stack());
    return stack;
  }

  #borrow(selector: string): Stack | undefined {
    const [lent, earlier] = [this.#lent, this.#lent?.model.made[this.#made.length]];
    if (!lent || earlier?.selector !== selector) return (this.#lent = undefined);
    return () => {
      const places = earlier.stack();
      const depth = places.findIndex((place, index) => index > 0 && isAt(place, lent.model.caller));
      return depth < 0 ? places : [...places.slice(0, depth), ...lent.callers];
    };
  }

  #findModel([line, ...callers]: SourceLocation[]): void {
    const [key, [caller], made] = [JSON.stringify(line), callers, this.#made];
    const model = this.#models.get(key);
    if (!model && caller) this.#models.set(key, { made, caller });
    if (!model || model.made === made || made.some(({ selector }, index) => model.made[index]?.selector !== selector))
      return;
    model.made.length = countUnder(model.made, model.caller);
    this.#lent = { model, callers };
  }
}
