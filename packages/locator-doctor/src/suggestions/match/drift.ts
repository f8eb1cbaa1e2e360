import type { Item } from "@pomkit/page-reader";
import { portraitOf, type ElementRecord } from "../../memory/portrait";
import { rankByRecord } from "./by-record";
import { isControl } from "../../meaning/kinds";
import { keepsId, resemblance, wasNeighbour } from "./resemblance";
import { areNested, isInScope, isShown, type Scene } from "./scene";
import { ANYTHING } from "../../meaning/wanted";
import { lostItsLead } from "../../meaning/words";
import { ALIKE, LEAD, WORDING } from "../../meaning/weights";

/** How like its record an element is in what it says and what surrounds it. Its place is what an insertion changes. */
function identityOf({ lexicon }: Scene, record: ElementRecord, item: Item): number {
  const { said, hook, words, around } = resemblance(lexicon, record, item);
  const parts = [said, hook, words, around].filter((part) => part !== undefined);
  return parts.length === 0 ? 1 : parts.reduce((sum, part) => sum + part) / parts.length;
}

/**
 * Whether a link that matches one element has come to match another than the remembered one, and where that one is
 * now. An element whose text has merely changed is still the same.
 */
export function driftOf(scene: Scene, record: ElementRecord, matched: Item): { original?: Item } | undefined {
  const now = portraitOf(matched);
  const isInSameRow = !lostItsLead(record.text, now.text) && !lostItsLead(record.around, now.around);
  if (record.name !== undefined && record.name === now.name && isInSameRow && record.path === now.path)
    return undefined;
  const current = identityOf(scene, record, matched);
  if (current > WORDING.reworded || keepsId(record, matched)) return undefined;
  const [first] = rankByRecord(scene, ANYTHING, record)
    .filter(({ item }) => item !== matched && isShown(item) && isInScope(scene, item) && !areNested(item, matched))
    .filter(({ item }) => item.tag === record.tag || item.ariaRole === record.role)
    .map(({ item, score }) => ({ item, score, identity: identityOf(scene, record, item) }))
    .sort((a, b) => b.identity - a.identity || b.score - a.score);
  if (first && first.identity >= ALIKE.strongly && first.identity >= current + LEAD.clear)
    return { original: first.item };
  // The remembered control is gone, and the next one has taken its index.
  const hasSlid = isControl(record) && now.name !== record.name && current < ALIKE.half;
  return hasSlid && wasNeighbour(scene.lexicon, record, matched) ? {} : undefined;
}
