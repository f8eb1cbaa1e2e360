// Turns a release's API reports into programs that use each of its exports, to be compiled against today's packages.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { entryPoints } from "./api-report.js";
import { packages, root, run } from "./repository.js";

const codeIn = (report) => /```ts\n([^]*)```/.exec(report)[1];

/** The declarations of each entry point at a commit, by its specifier. `internal` entries are no API. */
export function reportsAt(commit) {
  const files = run(root, "git", "ls-tree", "-r", "--name-only", commit, "packages");
  const reports = [...files.matchAll(/^packages\/(.+)\/api\/(?!internal)(.+)\.api\.md$/gm)].map(
    ([file, folder, entry]) => [
      packages.find((each) => each.folder === folder).manifest.name + (entry === "index" ? "" : `/${entry}`),
      codeIn(run(root, "git", "show", `${commit}:${file}`)),
    ],
  );
  return new Map(reports);
}

const parsed = new Map();
const parse = (text) =>
  parsed.get(text) ??
  parsed.set(text, ts.createSourceFile("report.d.ts", text, ts.ScriptTarget.Latest, true)).get(text);
const nameOf = (node) => (ts.isVariableStatement(node) ? node.declarationList.declarations[0].name : node.name);
const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

/** The text of some declarations, and of the unexported ones that they lead to. */
function textOf(nodes, statements) {
  const all = new Set(nodes);
  for (const node of all) {
    const words = new Set(node.getText().match(/[\w$]+/g));
    for (const other of statements) if (!isExported(other) && words.has(nameOf(other)?.text)) all.add(other);
  }
  return Array.from(all, (node) => node.getText().replace(/^\s*\/\/.*\n/gm, "")).join("\n");
}

/** For each name that a report exports, the way to its declarations, which may be in another report. */
function exportsOf(specifier, reports) {
  const { statements } = parse(reports.get(specifier));
  const imports = statements.filter(ts.isImportDeclaration);
  const resolve = (local) => {
    for (const { importClause, moduleSpecifier } of imports) {
      const found = importClause.namedBindings?.elements?.find(({ name }) => name.text === local);
      if (!found) continue;
      const [from, name] = [moduleSpecifier.text, (found.propertyName ?? found.name).text];
      return reports.has(from) ? exportsOf(from, reports).get(name)() : { nodes: [] };
    }
    const nodes = statements.filter((node) => nameOf(node)?.text === local);
    return { specifier, local, nodes, text: textOf(nodes, statements) };
  };
  const names = statements.flatMap((node) => {
    if (ts.isExportAssignment(node)) return [["default", node.expression.text]];
    if (ts.isExportDeclaration(node))
      return (node.exportClause?.elements ?? []).map(({ name, propertyName = name }) => [name.text, propertyName.text]);
    return isExported(node) ? [[nameOf(node).text, nameOf(node).text]] : [];
  });
  return new Map(names.map(([name, local]) => [name, () => resolve(local)]));
}

const allExportsOf = (reports) =>
  new Map(
    Array.from(reports.keys(), (specifier) => [
      specifier,
      new Map(Array.from(exportsOf(specifier, reports), ([name, resolve]) => [name, resolve()])),
    ]),
  );

const today = allExportsOf(
  new Map(entryPoints.map(({ specifier, recorded }) => [specifier, codeIn(readFileSync(recorded, "utf8"))])),
);

/** The ways to use one declaration, each as a line. `now` is today's export, and `then` the released one. */
function usesOf(node, now, then) {
  const fits = (parameters, from, to) => `<${parameters}>(value: ${from}): ${to} => value`.replace("<>", "");
  if (!isType(node) && !ts.isClassDeclaration(node)) return [["value", fits("", `typeof ${now}`, `typeof ${then}`)]];
  const isUnion = ts.isTypeAliasDeclaration(node) && ts.isUnionTypeNode(node.type);
  const all = node.typeParameters ?? [];
  const required = all.filter((parameter) => !parameter.default);
  const shapeOf = (type) => (ts.isTypeAliasDeclaration(node) ? type : `Members<${type}>`);
  const uses = [...new Set([all.length, required.length])].flatMap((count) => {
    const given = all.slice(0, count);
    const parameters = given
      .map(({ name, constraint }) => name.text + (constraint ? ` extends ${constraint.getText()}` : ""))
      .join(", ");
    const args = count > 0 ? `<${given.map(({ name }) => name.text).join(", ")}>` : "";
    const [form, generic] = count > 0 ? [args, `<${parameters}>`] : ["", ""];
    // The compiler relates two conditional types only once their arguments are known.
    const known =
      count > 0
        ? `<${given.map(({ constraint }) => (constraint?.getText() === "string" ? '"a"' : "any")).join(", ")}>`
        : "";
    return [
      // A union may gain members, and an object may gain fields.
      [`type${form}`, isUnion ? fits("", then + known, now + known) : fits("", now + known, shapeOf(then + known))],
      [`arguments${form}`, `${generic}(value: ${now}${args}) => value`],
      ...(ts.isInterfaceDeclaration(node)
        ? [[`extends${form}`, `() => { interface Own${generic} extends ${now}${args} {} }`]]
        : []),
    ];
  });
  if (!ts.isClassDeclaration(node)) return uses;
  const construct = `ConstructorParameters<typeof ${then}>`;
  const isPublic = node.members.some((member) => ts.isConstructorDeclaration(member) && !member.modifiers);
  return [
    ...uses,
    ["statics", fits("", `typeof ${now}`, `Omit<Members<typeof ${then}>, "prototype">`)],
    ...(isPublic ? [["new", fits("", `typeof ${now}`, `abstract new (...args: ${construct}) => unknown`)]] : []),
  ];
}

/**
 * One file for each report. In it each export is declared under another name, and its own name means today's. So a
 * declaration is compared one level deep, and classes, which the compiler tells apart by their private members, stay one.
 * Each use is one line, which ends in a comment that names it.
 */
export function programsFor(reports) {
  const exported = allExportsOf(reports);
  // The compiler cannot relate two copies of some generic types, so what reads the same today is not put to it.
  const isSame = (entry, name, { text }) => today.get(entry)?.get(name)?.text === text;
  return [...reports].map(([specifier, text]) => {
    const own = [...exported.get(specifier)].filter(([, found]) => found.specifier === specifier);
    const renamed = new Map(own.toReversed().map(([name, found]) => [found.local, name]));
    const declarations = parse(text).statements.flatMap((node) => {
      if (ts.isImportDeclaration(node)) return node.getText();
      const name = nameOf(node);
      if (!name) return [];
      const at = name.getStart() - node.getStart();
      const source =
        node.getText().slice(0, at) + (renamed.has(name.text) ? "Released" : "") + node.getText().slice(at);
      return `declare ${source.replace(/^export /, "")}`;
    });
    const entries = [...exported.keys()];
    const uses = entries.flatMap((entry, index) =>
      [...exported.get(entry)].flatMap(([name, found]) =>
        found.specifier !== specifier || isSame(entry, name, found)
          ? []
          : found.nodes
              .flatMap((node) => usesOf(node, `entry${index}.${name}`, `Released${found.local}`))
              .map(([use, code]) => `void (${code.replace(/\s+/g, " ")}); // ${entry} ${name}: ${use}`),
      ),
    );
    const lines = [
      ...entries.map((entry, index) => `import * as entry${index} from "${entry}";`),
      ...[...renamed].map(([local, name]) => `import { ${name} as ${local} } from "${specifier}";`),
      "type Members<Type> = Type extends (...args: never) => unknown ? Type : { [Key in keyof Type as Key & string]: Type[Key] };",
      ...declarations,
      ...new Set(uses),
    ];
    return { specifier, source: lines.join("\n") };
  });
}
