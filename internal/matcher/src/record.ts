/** What is recorded of an element. It holds no field's value, and nothing that is known to change by the day. */
export interface ElementRecord {
  tag: string;
  role?: string;
  /** Its accessible name. */
  name?: string;
  label?: string;
  /** The start of its text. */
  text?: string;
  attributes?: Partial<Record<string, string>>;
  /** The ids, classes and pictures of its first few descendants. */
  inner?: string;
  /** The ids and classes of its nearest ancestors. */
  above?: string;
  /** The text just before it and just after it. */
  near?: string;
  /** The other text of the row, card or group that it is in. */
  around?: string;
  /** The name, or else the first words, of the form, section, dialog or card that it is in. */
  section?: string;
  /** The names and marks of the like elements before it and after it, so that neither is ever taken for it. */
  beside?: string[];
  /**
   * Its first heading, the other text of the row or card that tells it from its look-alikes, and states such as `disabled`.
   * `isData` says that its text differs from test to test, and `opens` that it opens a menu or the like.
   * The records of earlier releases have no details.
   */
  details?: { heading?: string; row?: string; states?: string[]; isData?: true; opens?: true };
  /** Its position in the tree. */
  path: string;
  /** x, y, width and height, to the nearest 10 pixels. */
  box: [number, number, number, number];
  hidden?: true;
}
