import { isLocator, locate, pageOf, scopeOf, type Chain } from "@pomkit/locator-registry/core";
import { type SearchScope, type Target } from "@pomkit/matcher";
import { frameOf, isPlain, lastOf } from "../locators/chains";
import type { Lookup } from "./lookup";
import { recall, type RecordedLink } from "../memory/recall";
import type { DocumentFacts, DocumentReader } from "./document-facts";
import { wantedBy } from "../locators/wanted";

/** The element that is looked for, with all that the recording has about it. */
export interface Lost extends Target {
  recordedLink?: RecordedLink;
}

/** One link under examination, with the facts of its document. */
export interface LinkOnPage {
  /** Its chain ends at the link. */
  lookup: Lookup;
  documentFacts: DocumentFacts;
  searchScope: SearchScope;
  lost: Lost;
}

export function recordedLinkOf({ memory, tree, root, passed }: Lookup, chain: Chain): RecordedLink | undefined {
  // A link inside a frame is recorded for that frame's URL.
  const page = pageOf(root);
  const frames =
    root === page && !frameOf(chain) ? [] : page.frames().filter((frame) => !frame.url().startsWith("about:"));
  return memory && recall(memory, tree, chain, { now: [page, ...frames].map((each) => each.url()), passed });
}

export function lostOf(lookup: Lookup, chain: Chain): Lost {
  const action = chain === lookup.chain ? lookup.action : undefined;
  const wanted = { ...wantedBy(lastOf(chain), !isPlain(lookup.tree)), action };
  const recordedLink = recordedLinkOf(lookup, chain);
  return { wanted, record: recordedLink?.record, recordedLink };
}

/** Reads the document of a chain's last link, and finds the link's parent in it. */
export async function findOnPage(lookup: Lookup, reader: DocumentReader): Promise<LinkOnPage> {
  const { root, chain } = lookup;
  const documentFacts = await reader.of(root, chain);
  const scope = scopeOf(root, chain);
  const parents = isLocator(scope) ? new Set(await documentFacts.parents(scope)) : undefined;
  const searchScope = { wordIndex: documentFacts.wordIndex, parents };
  return { lookup, documentFacts, searchScope, lost: lostOf(lookup, chain) };
}

/** The elements that a variant of the link matches. */
export const matchesOf = ({ lookup, documentFacts }: LinkOnPage, chain: Chain): ReturnType<DocumentFacts["matches"]> =>
  documentFacts.matches(locate(lookup.root, chain));
