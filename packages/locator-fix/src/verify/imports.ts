import { isBuiltin } from "node:module";
import { isCall, isFunction, rangeOf, valueOf, type Module, type Syntax } from "@pomkit/source-edit";
import type { TestReport } from "../run/results";
import type { EditedFile } from "../source/edited-file";
import { nameOf } from "../source/parts";
import type { Project, Spot } from "../source/project";

/** `undefined` stands for an import whose name is computed. */
function specifiersIn({ nodes }: Module): (string | undefined)[] {
  return nodes.flatMap((node) => {
    const isLoad = isCall(node) && (node.callee.type === "Import" || nameOf(node) === "require");
    const source = isLoad ? node.arguments[0] : "source" in node && node.source;
    const name = source ? valueOf(source) : undefined;
    return source ? [typeof name === "string" ? name : undefined] : [];
  });
}

/** Which places in a project a test can come to, going by its file's imports. It is for tests that nobody observed. */
export class Imports {
  readonly #project: Project;
  readonly #bySpec = new Map<string, Set<EditedFile> | undefined>();
  readonly #tests = new Map<EditedFile, Syntax.Node[]>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** In doubt it can. */
  canReach({ spec, place }: TestReport, { file, offset }: Spot): boolean {
    if (!this.#bySpec.has(spec)) this.#bySpec.set(spec, this.#filesOf(spec));
    const files = this.#bySpec.get(spec);
    if (!files?.has(file)) return !files;
    // What is written inside one test is that test's alone.
    const own = this.#testsIn(file).findLast((node) => rangeOf(node).start <= offset && offset < rangeOf(node).end);
    if (!own) return true;
    const [first, last] = [rangeOf(own).start, rangeOf(own).end].map((at) => file.lineAt(at));
    return this.#project.isAt(place.file, file) && place.line >= (first ?? 0) && place.line <= (last ?? 0);
  }

  #testsIn(file: EditedFile): Syntax.Node[] {
    const isTest = (node: Syntax.Node): boolean =>
      isCall(node) && /^(test|it)$/.test(nameOf(node)) && isFunction(node.arguments.at(-1));
    const tests = this.#tests.get(file) ?? file.module.nodes.filter(isTest);
    this.#tests.set(file, tests);
    return tests;
  }

  /** `undefined` if some import cannot be followed. */
  #filesOf(spec: string): Set<EditedFile> | undefined {
    try {
      const start = this.#project.open(spec);
      const files = new Set(start ? [start] : []);
      for (const file of files) {
        for (const specifier of specifiersIn(file.module).filter((each) => !isBuiltin(each ?? ""))) {
          const path = specifier && this.#project.resolve(specifier, file.path);
          if (!path) return undefined;
          const imported = this.#project.open(path);
          if (imported) files.add(imported);
        }
      }
      return start && files;
    } catch {
      return undefined;
    }
  }
}
