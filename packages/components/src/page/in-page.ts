/**
 * Makes one function for `evaluate` out of a function and the modules that it calls. Playwright sends only a
 * function's text, so such a module may hold nothing but exported function declarations.
 */
export function inPage<Main extends (...args: never[]) => unknown>(main: Main, ...modules: object[]): Main {
  const toString = (): string => {
    const declarations = modules.flatMap((module) => Object.values(module).map(String));
    return `(...args) => {\n${declarations.join("\n")}\nreturn (${String(main)})(...args);\n}`;
  };
  return Object.assign(main.bind(undefined) as Main, { toString });
}
