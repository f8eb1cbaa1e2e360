import { formatDefinition, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { detailsOf, recordOf, shapeOf, signatureOf } from "@pomkit/matcher";
import { linkFacts, parseFacts } from "@pomkit/page-reader";
import { lastOf } from "../locators/chains";
import type { LocatorRecord } from "./format";
import { pageKey } from "./page-key";
import type { Sighting } from "./sighting";
import { wantedBy } from "../locators/wanted";

export const codeOfLinks = (links: Chain): string =>
  links.map(({ definition }) => formatDefinition(definition)).join(".");

/** A timestamp or a UUID, which a test makes anew in each run. */
const MADE_UP = /\d{9}|[\da-f]{8}-[\da-f]{4}-/i;

/** The record of a link's element, or `undefined` if the locator itself holds a field's value or a made-up key. */
export function toRecord(
  sighting: string,
  { tree, chain }: { tree: Pick<LocatorTree, "label">; chain: Chain },
): LocatorRecord | undefined {
  const { facts, depth, rowLevel, url, values } = JSON.parse(sighting) as Sighting;
  const items = linkFacts(parseFacts(facts));
  const item = items[depth];
  const texts = chain.map((link) => wantedBy(link, false)).flatMap(({ text, content }) => [text, content]);
  const isTyped = values.some((value) => texts.some((text) => text.includes(value)));
  if (!item || isTyped || MADE_UP.test(codeOfLinks(chain))) return undefined;
  const beside = items
    .filter((other) => other !== item && shapeOf(other) === shapeOf(item))
    .map((other) => signatureOf(recordOf(other)));
  const details = detailsOf(item, rowLevel ? items[depth - rowLevel] : undefined);
  return {
    label: tree.label,
    path: lastOf(chain).name,
    code: codeOfLinks(chain.slice(-1)),
    within: codeOfLinks(chain.slice(0, -1)),
    page: pageKey(url),
    element: { ...recordOf(item), ...(beside.length > 0 && { beside }), details },
  };
}
