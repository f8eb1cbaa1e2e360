// The attachments inside a blob and a trace.
import type { Part } from "./archive";
import type { Chunks } from "./chunks";

interface AttachEvent {
  params: { attachments: { name: string; base64?: string }[] };
}

const ATTACH = Buffer.from('{"method":"onAttach"');

/**
 * A blob takes an attachment's body as soon as it is attached, before the trace has shown the test's credentials.
 * @param pieces Its events, in pieces of whole lines.
 */
export async function* visitBlobBodies(
  pieces: Chunks,
  clean: (name: string, body: Buffer) => Promise<Buffer>,
): AsyncGenerator<Buffer> {
  for await (const piece of pieces) {
    let done = 0;
    for (let start = piece.indexOf(ATTACH); start >= 0; start = piece.indexOf(ATTACH, start + 1)) {
      if (start > 0 && piece[start - 1] !== 10) continue;
      const lineEnd = piece.indexOf("\n", start);
      const end = lineEnd < 0 ? piece.length : lineEnd;
      const event = JSON.parse(piece.toString("utf8", start, end)) as AttachEvent;
      for (const each of event.params.attachments)
        if (each.base64) each.base64 = (await clean(each.name, Buffer.from(each.base64, "base64"))).toString("base64");
      yield Buffer.concat([piece.subarray(done, start), Buffer.from(JSON.stringify(event))]);
      done = end;
    }
    yield piece.subarray(done);
  }
}

const HIDDEN = /\{"name":"(_[\w-]+)"[^{}]*?"(file|sha1)":"([^"]+)"/g;

/** A trace names an attachment's entry by a hash. This gives the hidden ones their names, which tell their format. */
export async function attachmentNamesIn(parts: Part[]): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  let text = "";
  for await (const chunk of parts.find(({ name }) => name === "test.trace")?.read() ?? []) {
    text = text.slice(-1000) + chunk.toString("latin1");
    for (const [, name = "", key, entry = ""] of text.matchAll(HIDDEN))
      names.set(key === "sha1" ? `resources/${entry}` : entry, name);
  }
  return names;
}
