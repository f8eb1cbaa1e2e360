import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** `.pomkit-fix/`, beside Playwright's configuration. It holds what one command leaves for the next, and git ignores it. */
export class StateFolder {
  readonly #path: string;

  constructor(beside: string) {
    this.#path = join(beside, ".pomkit-fix");
  }

  /** Gives the file's path. Nothing in here is needed, so a disk that refuses it gives `undefined` and no error. */
  write(name: string, text: string): string | undefined {
    try {
      mkdirSync(this.#path, { recursive: true });
      writeFileSync(join(this.#path, ".gitignore"), "*\n");
      writeFileSync(join(this.#path, name), text);
      return join(this.#path, name);
    } catch {
      return undefined;
    }
  }

  /** `undefined` for a file that is not there, or is no JSON. */
  read(name: string): unknown {
    try {
      return JSON.parse(readFileSync(join(this.#path, name), "utf8"));
    } catch {
      return undefined;
    }
  }

  /** Removes some files, and the folder with the last one. */
  remove(names: RegExp): void {
    try {
      for (const name of readdirSync(this.#path)) if (names.test(name)) rmSync(join(this.#path, name));
      if (readdirSync(this.#path).every((name) => name === ".gitignore")) rmSync(this.#path, { recursive: true });
    } catch {
      // There is no folder, or it is read-only.
    }
  }
}
