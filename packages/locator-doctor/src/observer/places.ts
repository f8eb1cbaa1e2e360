import { relative, sep } from "node:path";
import type { SourceLocation } from "@pomkit/runtime";

const LIBRARY = /(^|[/\\])(node_modules|dist)[/\\]/;

/** From the working folder on, since the project itself may lie under a folder of such a name. */
const isUsersOwn = ({ file }: SourceLocation): boolean => !LIBRARY.test(relative(process.cwd(), file));

export const usersOwn = (places: readonly SourceLocation[]): SourceLocation[] => places.filter(isUsersOwn);

/** A place that means the same in another checkout. */
export const portable = (rootDir: string, { file, line, column }: SourceLocation): SourceLocation => ({
  file: relative(rootDir, file).replaceAll(sep, "/"),
  line,
  column,
});
