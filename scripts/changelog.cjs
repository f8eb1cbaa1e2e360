// How a changeset reads in a changelog: its words alone, with no commit.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, "\n  ")}`,
  getDependencyReleaseLine: async (_, updated) =>
    updated.length > 0
      ? `- Needs ${updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).join(", ")}.`
      : "",
};
