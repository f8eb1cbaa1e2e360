import type { Details, Row, Selection, State, Status } from "../messages";
import { followState, send } from "./client";
import { counted, element, keyButton, refill } from "./dom";
import { listsView } from "./lists";
import { optionsOf, outcomeView, questionView, type Option, type Shown } from "./question";

const isOpen = ({ status }: Row): boolean => status === "open" || status === "takenBack";

/** The review page: which question is shown, and what each key and button does. */
class Review {
  readonly #progress = element("p", { role: "status" });
  readonly #finish = element("button", { type: "button", click: () => void this.#end() }, "Finish");
  readonly #lists = element("nav", { "aria-label": "Findings", tabindex: "0" });
  readonly #notes = element("div");
  readonly #hints = element("div");
  readonly #question = element("article");
  readonly #bar = element("div", { class: "bar" });
  readonly #skipped = new Set<string>();
  /** The questions that have been answered on this page, the latest last. */
  readonly #answered: string[] = [];
  /** Statuses that are shown before the server has confirmed them. */
  readonly #expected = new Map<string, Status>();
  #state: State = { version: 0, failing: 0, questions: [], edits: [], others: [], notes: [], hints: [] };
  #current: string | undefined;
  #shown: Shown | undefined;
  #sending: Promise<unknown> = Promise.resolve();
  #isOver = false;

  async run(): Promise<void> {
    const header = element("header", {}, element("h1", {}, "pomkit-fix review"), this.#progress, this.#finish);
    document.body.append(header, element("main", {}, this.#notes, this.#question, this.#hints, this.#bar), this.#lists);
    addEventListener("keydown", (event) => this.#onKey(event));
    await followState((state) => this.#onState(state));
    this.#close("pomkit-fix has ended. Its result is in the terminal.");
  }

  get #rows(): Row[] {
    const rows = this.#state.questions.map((row) => ({ ...row, status: this.#expected.get(row.id) ?? row.status }));
    return rows.sort((a, b) => Number(a.isProbableBug) - Number(b.isProbableBug));
  }

  #onState(state: State): void {
    if (this.#isOver) return;
    this.#state = state;
    const paragraphs = (texts: string[]): HTMLElement[] => texts.map((text) => element("p", { class: "note" }, text));
    refill(this.#notes, paragraphs(state.notes));
    refill(this.#hints, paragraphs(state.hints));
    if (this.#rows.some(({ id }) => id === this.#current)) this.#render();
    else this.#goToNext();
  }

  /** The next question that waits for the person. One whose answer was taken back waits again. */
  #goToNext(): void {
    const rows = this.#rows;
    const at = rows.findIndex(({ id }) => id === this.#current);
    const next = [...rows.slice(at + 1), ...rows.slice(0, at + 1)].find(
      (row) => isOpen(row) && !this.#skipped.has(row.id),
    );
    void this.#open(next?.id);
  }

  async #open(id: string | undefined): Promise<void> {
    [this.#current, this.#shown] = [id, undefined];
    this.#render();
    if (id === undefined) return;
    const details = await send<Details>({ method: "details", id }).catch(() => undefined);
    if (!details || this.#current !== id) return;
    this.#show({ details, options: optionsOf(details), selected: 0 });
    this.#question.parentElement?.scrollTo(0, 0);
    if (document.activeElement === document.body) this.#question.querySelector("h2")?.focus({ preventScroll: true });
    if (this.#lists.scrollHeight > this.#lists.clientHeight)
      this.#lists.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  #show(shown: Shown): void {
    this.#shown = shown;
    refill(
      this.#question,
      questionView(shown, { select: (index) => this.#select(index), add: (selection) => void this.#add(selection) }),
    );
    this.#render();
  }

  #select(selected: number): void {
    if (this.#shown?.options[selected]) this.#show({ ...this.#shown, selected, error: undefined });
  }

  /** Makes an element of the picture or a typed locator the last choice. */
  async #add(selection: Selection): Promise<void> {
    const shown = this.#shown;
    if (!shown) return;
    const { id, choices, picture } = shown.details;
    try {
      const preview = await send<Option>({ method: "preview", id, selection });
      const box = "element" in selection ? (picture?.elements[selection.element]?.box ?? null) : null;
      const options = [...shown.options.slice(0, choices.length), { ...preview, selection, box }];
      if (this.#shown !== shown) return;
      this.#show({ details: shown.details, options, selected: choices.length });
      this.#question.querySelector<HTMLElement>(":checked")?.focus({ preventScroll: true });
    } catch (error) {
      if (this.#shown === shown) this.#show({ ...shown, error: (error as Error).message });
    }
  }

  /** Shows a status at once, and sends the requests in their order. */
  #tell(request: Parameters<typeof send>[0] & { id: string }, status: Status): void {
    this.#expected.set(request.id, status);
    this.#sending = this.#sending
      .then(() => send(request))
      .then(() => fetch("state/0").then((response) => response.json() as Promise<State>))
      .catch(() => this.#state)
      .then((state) => {
        if (this.#expected.get(request.id) === status) this.#expected.delete(request.id);
        this.#onState(state.version > this.#state.version ? state : this.#state);
      });
  }

  #answer(method: "accept" | "bug"): void {
    const [id, option] = [this.#shown?.details.id, this.#shown?.options[this.#shown.selected]];
    if (id === undefined || (method === "accept" && !option?.diff)) return;
    if (method === "accept" && option) this.#tell({ method, id, selection: option.selection }, "checking");
    else this.#tell({ method: "bug", id }, "bug");
    this.#answered.push(id);
    this.#goToNext();
  }

  #skip(): void {
    if (this.#current !== undefined) this.#skipped.add(this.#current);
    this.#goToNext();
  }

  /** The shown question if it has an answer, and else the one that was answered last. */
  #toUndo(): string | undefined {
    const answered = new Set(this.#rows.filter((row) => !isOpen(row)).map(({ id }) => id));
    return [...this.#answered, this.#current ?? ""].findLast((id) => answered.has(id));
  }

  #undo(): void {
    const id = this.#toUndo();
    if (id === undefined) return;
    this.#tell({ method: "undo", id }, "open");
    this.#skipped.delete(id);
    void this.#open(id);
  }

  #step(by: number): void {
    const rows = this.#rows;
    const at = rows.findIndex(({ id }) => id === this.#current);
    const row = at < 0 ? rows.at(Math.min(by, 0)) : rows[at + by];
    if (row) void this.#open(row.id);
  }

  #onKey({ key, target, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): void {
    const isTyping = target instanceof HTMLInputElement && target.type === "text";
    if (isTyping || ctrlKey || metaKey || altKey || this.#isOver) return;
    if (/^[1-4]$/.test(key)) this.#select(Number(key) - 1);
    const moves: Record<string, () => void> = {
      j: () => this.#step(1),
      k: () => this.#step(-1),
      s: () => this.#skip(),
    };
    const answers: Record<string, () => void> = {
      a: () => this.#answer("accept"),
      b: () => this.#answer("bug"),
      u: () => this.#undo(),
    };
    // A key that is held down must not answer questions that nobody has seen.
    (moves[key.toLowerCase()] ?? (repeat ? undefined : answers[key.toLowerCase()]))?.();
  }

  async #end(): Promise<void> {
    this.#finish.disabled = true;
    this.#finish.textContent = "Finishing…";
    await this.#sending;
    const state = await send<State>({ method: "finish" }).catch(() => this.#state);
    const outcome = state.failing === 0 ? "The tests pass." : `${counted(state.failing, "test")} still red.`;
    this.#close(`Finished. ${outcome} The diff is in the terminal, and you can close this page.`);
  }

  #close(message: string): void {
    if (this.#isOver) return;
    this.#isOver = true;
    document.body.replaceChildren(
      element(
        "main",
        { class: "over" },
        element("h1", {}, "pomkit-fix review"),
        element("p", { role: "status" }, message),
      ),
    );
  }

  #render(): void {
    const { progress, failing } = this.#state;
    const [rows, current] = [this.#rows, this.#current];
    const row = rows.find(({ id }) => id === current);
    const isChecking = progress !== undefined || rows.some(({ status }) => status === "checking");
    const tests = failing === 0 ? "The tests pass" : `${counted(failing, "test")} red`;
    this.#progress.textContent = `${counted(rows.filter(isOpen).length, "open question")} · ${isChecking ? `${progress ?? "Checking"}…` : tests}`;
    this.#progress.classList.toggle("busy", isChecking);
    refill(
      this.#lists,
      listsView(
        { ...this.#state, questions: rows },
        { current, skipped: this.#skipped, open: (id) => void this.#open(id) },
      ),
    );
    if (!row) {
      const next = isChecking
        ? "The tests are running, and may come to further questions."
        : "Finish prints the result in the terminal.";
      refill(this.#question, element("h2", {}, "No question is waiting"), element("p", {}, next));
    }
    const shown = this.#shown;
    const undo = keyButton("Undo", "U", () => this.#undo(), { disabled: this.#toUndo() === undefined });
    refill(
      this.#bar,
      row && outcomeView(row),
      row && [
        keyButton("Accept", "A", () => this.#answer("accept"), {
          class: "primary",
          "aria-disabled": !shown?.options[shown.selected]?.diff && "true",
        }),
        keyButton("It is a bug", "B", () => this.#answer("bug")),
        keyButton("Skip", "S", () => this.#skip()),
      ],
      undo,
      element("small", {}, "J and K move through the list."),
    );
  }
}

void new Review().run();
