// A text that a helper looks up in a JSON file, as `translate("desk.reserve")` does. No expression can be followed there.
import { dirname, relative, sep } from "node:path";
import { isInFolder } from "@pomkit/runtime";
import { beside, follow, isCall, membersOf, valueAt, type Expression, type Module } from "@pomkit/source-edit";

function jsonFilesOf(module: Module, depth = 0): Module[] {
  const specifiers = module.nodes.flatMap((node) =>
    node.type === "StringLiteral" && /^\.|\.json$/.test(node.value) ? node.value : [],
  );
  const imported = specifiers.flatMap((specifier) => module.imported(specifier) ?? []);
  return imported.flatMap((each) =>
    /\.json$/i.test(each.path) ? each : depth < 2 ? jsonFilesOf(each, depth + 1) : [],
  );
}

/**
 * Whether a file belongs to the tests. If they read the application's own texts, a page that differs from those is a bug.
 *
 * @param spec The file that the test is in.
 */
function isTestData(file: string, spec: string, project: string): boolean {
  const foldersOf = (path: string): string[] => relative(project, dirname(path)).split(sep).filter(Boolean);
  const [own, specs] = [foldersOf(file), foldersOf(spec)];
  const isApplication = (folder: string): boolean => /^(src|apps?|public|client|web|frontend|packages)$/.test(folder);
  // The tests' top folder is the first on the way to the spec that is not the application's.
  const top = specs.findIndex((folder) => !isApplication(folder));
  return top < 0
    ? isInFolder(dirname(spec), file) && !own.slice(specs.length).some(isApplication)
    : specs.slice(0, top + 1).every((folder, at) => own[at] === folder) && !own.slice(top + 1).some(isApplication);
}

/** The entry that a call's key names in a JSON file of the tests, if just one has that text. */
export function translationOf(
  expression: Expression,
  text: string,
  spec: string,
  project: string,
): Expression | undefined {
  // Following the text has led into the helper, past the call that has the key.
  const calls = follow(expression).flatMap((at) => [...(at.calls?.values() ?? []), at]);
  const entries = calls.flatMap((at) => {
    const [argument] = isCall(at.node) ? at.node.arguments : [];
    const key = argument && valueAt(beside(at, argument));
    if (!isCall(at.node) || typeof key !== "string") return [];
    const helpers = follow(beside(at, at.node.callee)).flatMap(({ module }) => module ?? []);
    return helpers
      .flatMap((helper) => jsonFilesOf(helper))
      .flatMap((module) =>
        [[key], key.split(/[.:]/)].flatMap((keys) =>
          keys.reduce<Expression[]>(
            (found, each) => found.flatMap((one) => membersOf(one, each)),
            membersOf({ node: module.tree, module }, "default"),
          ),
        ),
      );
  });
  const [only, another] = new Map(
    entries.filter((entry) => valueAt(entry) === text).map((entry) => [entry.node, entry]),
  ).values();
  return only?.module && !another && isTestData(only.module.path, spec, project) ? only : undefined;
}
