/** What is read from one element. It is plain JSON, and what a field holds is never part of it. */
export interface Facts {
  /** Its position in its document, which identifies it from one call to the next while the page stays as it is. */
  key: number;
  /** The key of its parent or its shadow host, and -1 for the root. */
  parent: number;
  tag: string;
  /** Its position in the tree, as in `/html/body/div[2]/button`. */
  path: string;
  /** Its own or its tag's ARIA role, even if it is hidden, and `""` for none. */
  ariaRole: string;
  /** Its accessible name, even if it is hidden. */
  fullName: string;
  /** From `aria-labelledby`, `aria-label` or a `<label>`. */
  label: string;
  /** The start of its text. */
  text: string;
  /** The text just before it and just after it. */
  near: string;
  /** Those that can identify it: `id`, `class`, `href`, `alt`, `type`, most of `data-*`, and so on. */
  attributes: Partial<Record<string, string>>;
  /** x, y, width and height, in whole pixels from the document's corner. */
  box: [number, number, number, number];
  /** As Playwright's `toBeVisible` judges it. */
  visible: boolean;
  /** Assistive technology sees it, and so does `getByRole`. */
  exposed: boolean;
  /**
   * The stretches of its name or, without a role, of its label or text, that lie between icons, badges and the values
   * of fields. It is absent where that is all of it.
   */
  phrases?: string[];
  /** A field's value was taken out of its name, or is repeated in it. */
  showsValue?: true;
  /** It shows a hand cursor, and its parent does not. */
  pointer?: true;
  editable?: true;
  /** Those of `checked`, `disabled`, `expanded`, `pressed`, `selected`, `current` and `readonly` that it is in. */
  states?: string[];
  /** It is part of a field's value: inside a `<select>` or an editor, or inside a chip. */
  inField?: true;
  /** It shows one of the values that were chosen in a field beside it. */
  chip?: true;
  /** It is a link in the middle of a sentence. */
  inProse?: true;
  /** The key of the element in whose shadow root it is. */
  hostKey?: number;
  /** Of a `<label>`: the key of its control. */
  control?: number;
}

export interface ReadOptions {
  /**
   * Reads the elements and all that is above them without a walk through the document, which is quick enough to do at
   * every action. Keys then count only the elements that were read.
   */
  lineage?: boolean;
  /** Also takes what was typed into any field out of every text that repeats it. Passwords always are. */
  withoutEchoes?: boolean;
}
