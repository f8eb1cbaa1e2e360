// What the page says about a combobox.

export interface Option {
  readonly text: string;
  readonly isDisabled: boolean;
  /** `undefined` where the page does not say. Some libraries set it on the option that merely has the focus. */
  readonly isMarked?: boolean;
  /** It is marked in a way that never means the focus. */
  readonly isChecked?: boolean;
  /** From the top of all that scrolls. */
  readonly offset: number;
  readonly height: number;
}

/** A text in the field: a choice, a placeholder, or a count such as "+2". */
export interface Piece {
  readonly text: string;
  /** It has a box of its own. A chip also has a way to remove it. */
  readonly isBoxed?: boolean;
  readonly isChip?: boolean;
  /** By its markup or its colour. The list may know better. */
  readonly seems?: "choice" | "placeholder";
}

export interface State {
  readonly isNative: boolean;
  readonly isGone: boolean;
  readonly isDisabled: boolean;
  readonly isOpen: boolean;
  /** A list stays on screen for a while after it has closed. */
  readonly isListShown: boolean;
  /** `undefined` where the page does not say. */
  readonly isMultiple?: boolean;
  readonly isInDialog: boolean;
  /** What is in the input that takes typing, if there is one. */
  readonly typed?: string;
  /** That input is empty, and shows a hint of its own. */
  readonly showsPlaceholder?: boolean;
  readonly pieces: readonly Piece[];
  /** Those that are rendered. */
  readonly options: readonly Option[];
  readonly scroll?: { readonly at: number; readonly size: number; readonly extent: number };
  readonly isVirtual: boolean;
}

/** Lives in the page for the length of one call. An open list can hide the rest of the page from locators. */
export interface Widget {
  readonly control: HTMLElement;
  /** The lists that were on screen before this one was opened, and so are not its own. */
  readonly otherLists: readonly Element[];
  readonly focused: Element | null;
  list?: Element;
}
