import type { Request, State } from "../messages";

/** Throws the server's sentence. */
export async function send<Result>(request: Request): Promise<Result> {
  const response = await fetch("request", { method: "POST", body: JSON.stringify(request) });
  const body = (await response.json()) as Result & { error?: string };
  if (!response.ok) throw new Error(body.error);
  return body;
}

/** Reports each new state, and resolves when the command has ended. */
export async function followState(onState: (state: State) => void): Promise<void> {
  for (let version = 0; ;) {
    const state = await fetch(`state/${version}`).then(
      (response) => response.json() as Promise<State>,
      () => undefined,
    );
    if (!state) return;
    if (state.version !== version) onState(state);
    ({ version } = state);
  }
}
