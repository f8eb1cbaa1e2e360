import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { PomkitError } from "@pomkit/runtime";
import { abandon, conclude } from "../conclude";
import type { FixResult, LeftAlone } from "../result";
import type { Runner } from "../run/runner";
import { start, type FixOptions, type Work } from "../start";
import { notesOn } from "../summary/notes";
import { Answering } from "./answering";
import { QuestionDetails } from "./details";
import type { Request, State } from "./messages";
import { serveReview } from "./server";

interface ReviewOptions extends FixOptions {
  /** The folder in which the workers save pictures. */
  pictures: string;
  /** Is given the page's address. */
  show: (url: string) => void;
  /** Aborts at Ctrl-C. */
  signal: AbortSignal;
}

/** The questions that the person called bugs are no longer open. */
function withBugs(result: FixResult, answering: Answering): FixResult {
  const bugs = new Set(answering.state.questions.filter(({ status }) => status === "bug").map(({ id }) => id));
  const paths = new Set([...bugs].flatMap((id) => answering.questionOf(id)?.members.map(({ path }) => path) ?? []));
  const tests = new Set(result.questions.filter(({ id }) => bugs.has(id)).flatMap((question) => question.tests));
  const marked = (entry: LeftAlone): LeftAlone =>
    paths.has(entry.path ?? "") && entry.tests.some((test) => tests.has(test))
      ? {
          ...entry,
          reason: "notTheLocator",
          message: `You called it a bug. ${entry.message}`,
          suggestion: undefined,
          isProbableBug: undefined,
        }
      : entry;
  return { ...result, left: result.left.map(marked), questions: result.questions.filter(({ id }) => !bugs.has(id)) };
}

/** Serves the page until the person finishes. */
async function serveUntilFinished(work: Work, options: ReviewOptions, events: EventEmitter): Promise<FixResult> {
  let [version, progress]: [number, string | undefined] = [1, undefined];
  const changed = (): void => {
    version++;
    events.emit("change");
  };
  events.on("say", (line: string) => {
    progress = line;
    changed();
  });
  const { warnings, hints } = notesOn(work.first);
  const notes = [...warnings, ...work.warnings, ...work.first.errors];
  const answering = new Answering(work, changed);
  const details = new QuestionDetails(work.allEdits, options.pictures);

  const handle = async (request: Request): Promise<unknown> => {
    if (request.method === "finish") {
      await answering.settle();
      // The page gets its response before the server closes.
      setTimeout(() => events.emit("finish"), 50);
      return answering.state;
    }
    const question = answering.questionOf(request.id);
    if (!question) throw new PomkitError("POMKIT_INVALID_ARGUMENT", "That question is no longer open.");
    if (request.method === "details") return details.of(question);
    if (request.method === "preview") return details.preview(question, request.selection);
    const reply = request.method === "accept" ? details.resolve(question, request.selection).solution : undefined;
    answering.reply(request.id, request.method === "bug" ? "bug" : reply);
    return {};
  };
  const server = await serveReview({
    state: async (after): Promise<State> => {
      if (after >= version) await Promise.race([once(events, "change"), sleep(20_000, undefined, { ref: false })]);
      return {
        version,
        notes,
        hints,
        progress: answering.isChecking ? (progress ?? "Checking") : undefined,
        ...answering.state,
      };
    },
    image: (id) => {
      const question = answering.questionOf(id);
      return question && details.imageOf(question);
    },
    request: handle,
  });
  try {
    options.show(server.url);
    await Promise.race([once(events, "finish", { signal: options.signal }), answering.failure]);
    await Promise.race([answering.settle(), answering.failure]);
  } catch (error) {
    answering.failure.catch(() => undefined);
    await answering.settle();
    abandon(
      work,
      options.signal.aborted ? new PomkitError("POMKIT_INTERRUPTED", "Interrupted.") : error,
      answering.checked,
    );
  } finally {
    server.close();
  }
  return withBugs(await conclude(work), answering);
}

/** Runs the tests, and lets a person answer the questions on a page. */
export async function review(runner: Runner, options: ReviewOptions): Promise<FixResult> {
  const events = new EventEmitter().setMaxListeners(0);
  const say = (line: string): void => {
    options.say(line);
    events.emit("say", line);
  };
  const work = await start(runner, { ...options, write: true, say });
  const hasFailures = work.first.tests.some(({ status }) => status === "failed");
  return hasFailures ? serveUntilFinished(work, options, events) : conclude(work);
}
