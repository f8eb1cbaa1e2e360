// npm's trusted publishing ties each package to the repository that its manifest names, so a release needs one.
import { packages } from "./workspace.js";

const expected = process.env.GITHUB_REPOSITORY;
const problems = packages.flatMap(({ folder, manifest: { repository } }) => {
  const url = repository?.url ?? repository;
  if (typeof url !== "string" || url === "") return `packages/${folder}/package.json names no repository.`;
  const named = /([^/:]+\/[^/]+?)(?:\.git)?$/.exec(url)?.[1];
  return !expected || named === expected
    ? []
    : `packages/${folder}/package.json names ${url}, but this is ${expected}.`;
});
if (problems.length > 0) {
  const field = '"repository": { "type": "git", "url": "git+<its URL>.git", "directory": "packages/<folder>" }';
  console.error(`${problems.join("\n")}\nNothing was published. Give each manifest ${field}.`);
  process.exit(1);
}
