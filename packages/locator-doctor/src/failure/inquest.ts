import { relative, sep } from "node:path";
import type { TestInfo } from "@playwright/test";
import { formatDefinition, pageOf, type Chain } from "@pomkit/locator-registry/core";
import type { CallSite, SourceLocation } from "@pomkit/runtime";
import { isPlain } from "../chains";
import { explain } from "../diagnosis/format";
import { withSource } from "../plain/find-source";
import { Probe } from "../probe";
import type { History } from "../watch/history";
import { clueIn, cluesOf, comparable, type Clue } from "./clues";
import { examineClue, type Outcome } from "./examine-clue";
import { lookAhead, type Further } from "./look-ahead";
import { DIAGNOSIS_ATTACHMENT, FIX_VARIABLE, type BrokenLink, type DiagnosisRecord } from "./record";
import { Suspects } from "./suspects";

/** With the time that Playwright needs around us, this keeps a page that never answers under 3 s. */
const PATIENCE = 2500;
const TIME_LIMIT = 10_000;
/** `pomkit-fix` is run for the sake of the diagnosis, and asks for more. */
const FIX_TIME_LIMIT = 30_000;
const ERRORS_DIAGNOSED = 3;

/**
 * Whose time an examination takes: that of a fixture with no limit, that of the hooks after a test with more added if
 * need be, or a share of a hook or fixture of the suite's. None of them may time out for our sake.
 */
export type Time = "own" | "extended" | "shared";

interface Case extends Outcome {
  clue: Clue;
  further: Further[];
  snapshot?: string;
}

/** The examination of one failed test. Whatever goes wrong in here, the test's own error stands. */
export class Inquest {
  readonly #testInfo: TestInfo;
  readonly #history: History;
  readonly #examined = new Set<string>();
  #unreported: Case[] = [];

  constructor(testInfo: TestInfo, history: History) {
    this.#testInfo = testInfo;
    this.#history = history;
  }

  /** Examines the failures that are new since the last call. */
  async examine(caller: CallSite, time: Time): Promise<void> {
    const fixing = process.env[FIX_VARIABLE];
    try {
      const clues = this.#newClues();
      if (clues.length === 0) return;
      const probe = new Probe(
        caller,
        this.#takeTime(fixing ? FIX_TIME_LIMIT : TIME_LIMIT, time),
        fixing ? Infinity : PATIENCE,
      );
      const oldCodes = new Map(JSON.parse(fixing || "[]") as [string, string][]);
      const suspects = new Suspects(probe, this.#history.resolutions, oldCodes);
      for (const clue of clues) {
        const outcome = await examineClue(suspects, this.#history, clue);
        if (!outcome) continue;
        const { suspect } = outcome;
        // Below a mended parent, what should be absent would look broken.
        const goesOn = fixing && suspect && !clue.message?.includes(".toBeAbsent() failed");
        const further = goesOn ? await lookAhead(suspect.patient, suspect.verdict) : [];
        this.#unreported.push({ ...outcome, clue, further, snapshot: await this.#snapshot(outcome) });
      }
    } catch {
      // A closed, crashed or busy page cannot be examined.
    }
  }

  /** Call this last: an action that a timeout cut short reports its error only once its page has closed. */
  async report(): Promise<void> {
    const cases = this.#unreported;
    this.#unreported = [];
    if (cases.length === 0) return;
    for (const each of cases) this.#addToErrorContext(each);
    const body = [...new Set(cases.map(({ text }) => text))].join("\n\n");
    await this.#testInfo.attach("locator diagnosis", { body, contentType: "text/plain" });
    const record: DiagnosisRecord = { version: 1, links: cases.flatMap((each) => this.#brokenLinks(each)) };
    await this.#testInfo.attach(DIAGNOSIS_ATTACHMENT, {
      body: JSON.stringify(record),
      contentType: "application/json",
    });
  }

  #takeTime(wanted: number, time: Time): number {
    const hooksTimeout = Math.max(this.#testInfo.project.timeout || Infinity, this.#testInfo.timeout || Infinity);
    if (time === "own" || wanted <= hooksTimeout / 2) return wanted;
    if (time === "shared") return hooksTimeout / 2;
    // In a teardown, this sets the limit of the hooks after the test, and not the test's own.
    this.#testInfo.setTimeout(hooksTimeout + wanted);
    return wanted;
  }

  #newClues(): Clue[] {
    const [printer] = this.#history.pages.keys();
    const clues = printer ? cluesOf(this.#testInfo, [...this.#history.calls.values()], printer) : [];
    const isNew = ({ code }: Clue): boolean => {
      const { size } = this.#examined;
      return this.#examined.add(comparable(code)).size > size;
    };
    return clues.filter(isNew).slice(-ERRORS_DIAGNOSED);
  }

  /** Playwright leaves its own snapshot out of `error-context.md` once an error has a context. */
  async #snapshot({ suspect }: Outcome): Promise<string | undefined> {
    if (!suspect || process.env.PLAYWRIGHT_NO_COPY_PROMPT) return undefined;
    const { probe, root } = suspect.patient;
    return probe.ask(pageOf(root), (page) => page.ariaSnapshot({ mode: "ai" })).catch(() => undefined);
  }

  #addToErrorContext({ clue, text, snapshot }: Case): void {
    const { errors } = this.#testInfo;
    const error = errors.find((each) => comparable(clueIn(each)?.code ?? "") === comparable(clue.code)) ?? errors[0];
    const page = error?.errorContext ?? snapshot;
    // Without a snapshot of ours, Playwright's own is worth more than the diagnosis.
    if (!error || (page === undefined && !process.env.PLAYWRIGHT_NO_COPY_PROMPT)) return;
    // The context is printed as YAML.
    const comment = `Locator diagnosis\n${text}`.replace(/^/gm, "# ");
    error.errorContext = page === undefined ? comment : `${comment}\n\n# Page snapshot\n${page}`;
  }

  #brokenLinks({ clue, suspect, doubt, isPageUnknown, further }: Case): BrokenLink[] {
    if (!suspect) return [];
    const { tree } = suspect.patient;
    const portable = (place: SourceLocation): SourceLocation => ({
      ...place,
      file: relative(this.#testInfo.config.rootDir, place.file).replaceAll(sep, "/"),
    });
    const codesOf = (links: Chain): string[] => links.map(({ definition }) => formatDefinition(definition));
    const original = suspect.patient.chain;
    return [{ examination: suspect.verdict, after: [], isAhead: false }, ...further].flatMap((each) => {
      const { examination, after, isAhead } = each;
      const { finding } = examination;
      const needsSource = isPlain(tree) && after.length > 0;
      const chain = needsSource ? withSource(original, finding?.index, clue.stack) : examination.chain;
      const link = finding && chain[finding.index];
      if (!link) return [];
      const source = link.definition.source?.();
      const [best] = finding.suggestions ?? [];
      return {
        owner: isPlain(tree) ? undefined : tree.label,
        path: link.name,
        code: formatDefinition(link.definition),
        above: codesOf(chain.slice(0, finding.index)),
        below: codesOf(chain.slice(finding.index + 1)),
        fault: finding.fault,
        explanation: explain(examination, finding)[0] ?? "",
        source: source && portable(source),
        stack: clue.stack.map(portable),
        action: clue.call?.action,
        suggestion: best && { code: best.code, confidence: best.confidence },
        isRemoved: finding.removed,
        doubt,
        isPageUnknown,
        after,
        isAhead,
      };
    });
  }
}
