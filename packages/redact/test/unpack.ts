import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import yauzl from "yauzl";

export async function unzip(bytes: Buffer) {
  const zip = await promisify<Buffer, yauzl.ZipFile>(yauzl.fromBuffer)(bytes);
  const entries: yauzl.Entry[] = [];
  await new Promise((done) => zip.on("entry", (entry) => entries.push(entry)).on("end", done));
  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return Promise.all(entries.map(async (entry) => [entry.fileName, await buffer(await open(entry))] as const));
}

/** A file's text, and that of everything packed or Base64-encoded in it, by name. */
async function unpack(name: string, bytes: Buffer): Promise<[name: string, text: string][]> {
  const text = bytes.toString();
  const encoded = text.matchAll(/(?:"(?:body|base64|buffer)": ?"|application\/zip;base64,)([\w+/=]+)/g);
  const parts = text.startsWith("PK\x03\x04")
    ? await unzip(bytes)
    : bytes[0] === 0x1f && bytes[1] === 0x8b
      ? [["gzip", gunzipSync(bytes)] as const]
      : Array.from(encoded, ([, data = ""]) => ["base64", Buffer.from(data, "base64")] as const);
  const inner = await Promise.all(parts.map(([part, content]) => unpack(`${name} > ${part}`, content)));
  return [[name, text], ...inner.flat()];
}

/** Everything in a folder, unpacked. */
export async function unpackFolder(folder: string, except: string[] = []) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => statSync(join(folder, name)).isFile() && !except.includes(name),
  );
  return (await Promise.all(names.map((name) => unpack(name, readFileSync(join(folder, name)))))).flat();
}

/** Where the texts match a pattern, with a little of what is around it. */
export const leaksIn = (found: [name: string, text: string][], pattern: RegExp) =>
  found.flatMap(([name, text]) => {
    const at = text.search(pattern);
    return at < 0 ? [] : [`${name}: ${text.slice(Math.max(0, at - 80), at + 80)}`];
  });
