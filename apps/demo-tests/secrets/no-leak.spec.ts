import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import yauzl from "yauzl";
import { serveFolder, startServers } from "./servers";

type Named = [name: string, bytes: Buffer];

async function unzip(bytes: Buffer): Promise<Named[]> {
  const zip = await promisify<Buffer, yauzl.ZipFile>(yauzl.fromBuffer)(bytes);
  const entries: yauzl.Entry[] = [];
  await new Promise((done) => zip.on("entry", (entry: yauzl.Entry) => entries.push(entry)).on("end", done));
  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return Promise.all(entries.map(async (entry): Promise<Named> => [entry.fileName, await buffer(await open(entry))]));
}

/** A file, and everything that is zipped or in Base64 in it. */
async function unpack([name, bytes]: Named): Promise<Named[]> {
  const encoded = bytes.toString().match(/[A-Za-z\d+/]{48,}/g) ?? [];
  const parts = bytes.subarray(0, 4).equals(Buffer.from("PK\x03\x04"))
    ? await unzip(bytes)
    : encoded.map((data): Named => ["Base64", Buffer.from(data, "base64")]);
  const inner = await Promise.all(parts.map(([part, content]) => unpack([`${name} > ${part}`, content])));
  return [[name, bytes], ...inner.flat()];
}

test("nothing that the provider issued is in what a traced login wrote", async ({ page }, testInfo) => {
  const folder = testInfo.outputPath();
  const { issued, shopUrl, close } = await startServers();
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const env = { ...process.env, RUN_FOLDER: folder, SHOP_URL: shopUrl };
  const run = promisify(execFile)(process.execPath, [cli, "test", "--config", import.meta.dirname], { env });
  const { stdout, stderr } = await run.finally(close);

  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file): Named => [file, readFileSync(file)]);
  const written = (
    await Promise.all([["terminal", Buffer.from(stdout + stderr)] as Named, ...files].map(unpack))
  ).flat();
  expect(issued.map(([what]) => what).sort()).toEqual(["access_token", "code", "cookie", "id_token", "refresh_token"]);
  for (const [what, value] of issued) {
    // The end of a token is its signature, which is no less secret alone.
    const holders = written.filter(([, bytes]) => bytes.includes(value.slice(-24)));
    expect
      .soft(
        holders.map(([name]) => name),
        `What holds the ${what}`,
      )
      .toEqual([]);
  }

  await test.step("The trace's network tab still tells the story", async () => {
    const report = await serveFolder(join(folder, "html"));
    const trace = readdirSync(join(folder, "html/data")).find((name) => name.endsWith(".zip")) ?? "";
    const origin = `http://127.0.0.1:${report.port}`;
    await page.setViewportSize({ width: 1400, height: 1100 });
    await page.goto(`${origin}/trace/index.html?trace=${origin}/data/${trace}`);
    await page.getByRole("tab", { name: /^Network/ }).click();
    await expect(page.getByText("?code=[redacted]&state=").first()).toBeVisible();
    await page.getByText("userinfo", { exact: true }).click();
    await expect(page.getByText("Bearer [redacted]")).toBeVisible();
    await expect(page.getByText("idp=[redacted]")).toBeVisible();
    await testInfo.attach("network tab", { body: await page.screenshot(), contentType: "image/png" });
    report.close();
  });
});
