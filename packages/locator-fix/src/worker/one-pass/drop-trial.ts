import type { Locator, TestInfo } from "@playwright/test";
import { isSilent, type BrokenLink, type Doctor, type LiveLink, type Message, type Use } from "@pomkit/fix-protocol";
import { keyOf } from "@pomkit/locator-data";
import type { DroppedLink } from "../settings";
import { Replacements } from "./replacements";
import { clockOf } from "./test-clock";

/** How long the left-out element gets to come after all, and the next one to be there. */
const WAIT = 2000;

/** Leaves out an action whose element is gone, looks whether the test's next element is there, and ends the test. */
export class DropTrial {
  readonly #doctor: Doctor;
  readonly #testInfo: TestInfo;
  readonly #dropped: readonly DroppedLink[];
  readonly #stop = new Error("pomkit-fix ran this test only to see whether it still needs a step.");
  #skipped: { link: LiveLink; choice?: Locator } | undefined;
  #isOver = false;
  #result: BrokenLink | undefined;

  constructor(doctor: Doctor, testInfo: TestInfo, dropped: readonly DroppedLink[]) {
    this.#doctor = doctor;
    this.#testInfo = testInfo;
    this.#dropped = dropped;
  }

  get hasSkipped(): boolean {
    return this.#skipped !== undefined;
  }

  async send(message: Message, use: Use, sendAsUsual: () => Promise<unknown>): Promise<unknown> {
    if (this.#isOver || clockOf(this.#testInfo)?.isAfterTest) return message.send();
    if (!this.#skipped) return (await this.#skip(use)) ? {} : sendAsUsual();
    // A check for absence shows nothing.
    if (isSilent(use) && use.isReadOnly) return message.send();
    this.#isOver = true;
    await this.#lookAt(message, use, this.#skipped);
    throw this.#stop;
  }

  async end(): Promise<void> {
    await this.#doctor.attach(this.#testInfo, this.#result ? [this.#result] : []);
    // So Playwright neither retries it nor starts another worker.
    if (this.#testInfo.status === "failed") this.#testInfo.expectedStatus = "failed";
  }

  #comes(locator: Locator): Promise<boolean> {
    const wait = (it: Locator): Promise<void> => it.waitFor({ timeout: WAIT });
    return this.#doctor.ask(locator.filter({ visible: true }).first(), wait, 2 * WAIT).then(
      () => true,
      () => false,
    );
  }

  async #skip(use: Use): Promise<boolean> {
    const links = use.want === "act" ? this.#doctor.linksOf(use) : [];
    const link = links.find(({ locator }) => this.#dropped.some(({ key }) => key === keyOf(locator)));
    if (!link || (await this.#comes(link.locate().own))) return false;
    const { choice } = this.#dropped.find(({ key }) => key === keyOf(link.locator)) ?? {};
    const replaced = choice && this.#doctor.linksOf(use, new Replacements().with(link, choice).replace).at(-1);
    this.#skipped = { link, choice: replaced?.locate().whole };
    this.#doctor.refuseOtherActions(this.#stop);
    return true;
  }

  async #lookAt(message: Message, use: Use, { link, choice }: { link: LiveLink; choice?: Locator }): Promise<void> {
    const next = this.#doctor.linksOf(use).at(-1);
    const element = next?.locate().whole;
    if (!next || !element || !(await this.#comes(element))) return;
    const holds = (answer: unknown): boolean =>
      (answer as { matches?: boolean } | undefined)?.matches !== Boolean(message.params.isNot);
    if (message.method === "expect" && !(await message.send({ timeout: WAIT }).then(holds, () => false))) return;
    const isChoice = choice && (await this.#doctor.count(element.and(choice)).catch(() => 0)) > 0;
    const why = `It is gone, and the test's next element is already there: ${next.path}. The line can go.`;
    const drop = {
      locator: link.locator,
      now: "No such step",
      doubts: [{ kind: "change" as const, why }],
      step: { kind: "drop" as const },
    };
    this.#result = link.broken({ fault: "flow", explanation: why, choices: [drop], mayBeDropped: !choice || isChoice });
  }
}
