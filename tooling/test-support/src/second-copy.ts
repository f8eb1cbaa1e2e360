import { createRequire } from "node:module";

/** Loads a package once more, as happens in a project that has two versions of it. */
export function secondCopyOf(name: string, from: string): unknown {
  const require = createRequire(from);
  const loaded = Object.entries(require.cache).filter(([file]) => /[/\\]packages[/\\][^/\\]+[/\\]dist[/\\]/.test(file));
  for (const [file] of loaded) Reflect.deleteProperty(require.cache, file);
  try {
    return require(name);
  } finally {
    Object.assign(require.cache, Object.fromEntries(loaded));
  }
}
