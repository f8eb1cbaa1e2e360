import { isFields } from "@pomkit/source-edit";
import { agreementOfParts, type Part } from "./parts";
import type { Project, Spot } from "./project";
import { isDirectCall } from "./direct";

/** Another place that spells a link. */
export interface Copy extends Spot {
  /** Its statement passes when the locator is dead. */
  isSilent: boolean;
  /** Its statement is an assertion. */
  isCheck: boolean;
  /** It is a call such as `page.click`. */
  isDirect: boolean;
}

const SILENT =
  /\b(toBeHidden|toBeAbsent|isVisible|isHidden|count|addLocatorHandler|or)\(|\bnot\s*\.\s*toBe(Visible|Attached|InViewport)\(|\btoHaveCount\(\s*0\b|\bstate:\s*["'`](hidden|detached)|\b(visible|attached):\s*false|\bhasNot:/;
/** These have Playwright's method names, for unit tests. */
const OTHER_LIBRARY = /["']@testing-library\/|\bscreen\.getBy|\bcy\./;

/** Finds a text's first words however it is quoted. Only letters and digits stay the same, and the rest may be escaped. */
function spellingOf(text: string): RegExp {
  const [start = ""] = /\w+(?:\W+\w+){0,4}/.exec(text) ?? [];
  return new RegExp(start.replace(/\W+/g, ({ length }) => `[^]{1,${10 * length}}`));
}

/** The places in a project that spell a strategy as literals. */
export function copiesOf(project: Project, strategy: Part, isPlain: boolean): Copy[] {
  const name = isFields(strategy.options) ? strategy.options.fields.name : undefined;
  const text = typeof name === "string" ? name : strategy.value;
  const spelling = typeof text === "string" && /\w/.test(text) ? spellingOf(text) : strategy.name;
  return project.filesWith(spelling).flatMap((file): Copy[] => {
    const source = file.original.text;
    if (OTHER_LIBRARY.test(source)) return [];
    const sites = file.sites
      .filter(
        (site) =>
          agreementOfParts(site.parts[0], strategy) === "same" && (site.form === "method" && !site.isPath) === isPlain,
      )
      .map(({ anchor, statement }) => ({
        file,
        offset: anchor,
        isDirect: false,
        isCheck: /\bexpect\b/.test(source.slice(statement.start, statement.end)),
        isSilent: SILENT.test(source.slice(statement.start, statement.end)),
      }));
    const direct = file.module.nodes.filter(isDirectCall).flatMap(({ arguments: [selector], start, end }) => {
      const isIt =
        strategy.name === "locator" && selector?.type === "StringLiteral" && selector.value === strategy.value;
      return isIt
        ? {
            file,
            offset: selector.start ?? 0,
            isDirect: true,
            isCheck: false,
            isSilent: SILENT.test(source.slice(start ?? 0, end ?? 0)),
          }
        : [];
    });
    return [...sites, ...direct];
  });
}
