import { setImmediate as nextTurn } from "node:timers/promises";

/** The messages of the warnings that pomkit emits during an action. */
export async function warningsOf(action: () => unknown): Promise<string[]> {
  const messages: string[] = [];
  const listener = ({ name, message }: Error): void => {
    if (name === "PomkitWarning") messages.push(message);
  };
  process.on("warning", listener);
  try {
    await action();
    await nextTurn();
  } finally {
    process.off("warning", listener);
  }
  return messages;
}
