// What `npm run tarballs` tells the user. Every path in a command is relative, so that a team can commit the result.
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { root, tarballName, withSiblings } from "./workspace.js";

/** The nearest folder that holds this file, from `folder` upwards. The clone is nobody's project. */
function nearestWith(file, folder) {
  if (relative(root, folder) === "") return undefined;
  if (existsSync(join(folder, file))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(file, dirname(folder));
}

/** How to install the chosen packages from their tarballs in `folder`. */
export function installInstructions(chosen, folder) {
  const project = nearestWith("package.json", folder);
  // pnpm reads the overrides from the root of a workspace.
  const workspace = project && (nearestWith("pnpm-workspace.yaml", project) ?? project);
  // Forward slashes and double quotes mean the same in every shell.
  const pathOf = (each, from) =>
    [".", ...(from ? relative(from, folder).split(sep) : ["vendor"]), tarballName(each)].filter(Boolean).join("/");
  const line = (list) => list.map((each) => `"${pathOf(each, project)}"`).join(" ");

  const all = withSiblings(chosen);
  const siblings = all.filter(({ manifest }) => all.some((each) => each.manifest.dependencies?.[manifest.name]));
  const overrides = siblings.map((each) => `  "${each.manifest.name}": "file:${pathOf(each, workspace)}"`);
  const withOverrides = [
    "With pnpm, put this in pnpm-workspace.yaml, since it looks for siblings in the registry:",
    ["overrides:", ...overrides].join("\n"),
    "and then:",
  ];
  return [
    `The tarballs are in ${folder}.`,
    project ? `In ${project}, with npm:` : "Copy them to a folder named vendor in your project. There, with npm:",
    `npm install --save-dev @playwright/test ${line(all)}`,
    ...(siblings.length > 0 ? withOverrides : ["With pnpm:"]),
    `pnpm add --save-dev @playwright/test ${line(chosen)}`,
    "Commit the tarballs with the manifest and the lockfile. Check that .gitignore does not leave out *.tgz.",
  ].join("\n\n");
}
