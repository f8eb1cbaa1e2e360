import type { Item } from "@pomkit/page-reader";
import type { Fit } from "../kinds";

/** What is known of one candidate, by name. Each is about 0 to 1, and one that is missing counts as 0. */
export type Features = Record<string, number | boolean>;

export type Reader = (item: Item) => Features;

export const fitFeatures = (source: string, fit: Fit): Features => ({ [`${source}Kind_${fit}`]: true });
