/** Each commit that counts as a release, with what its demos hold. A program written against one must keep working. */
export const RELEASES = [
  { commit: "1c96c19", tests: 15, hasFixDemo: false },
  { commit: "80fc8c7", tests: 16, hasFixDemo: true },
  { commit: "eac7760", tests: 16, hasFixDemo: true },
];
