import { isGenerated } from "@pomkit/page-reader";
import { expect, test } from "vitest";

const GENERATED = `sc-bdVaJa kQwRtz lmuCWo hJpxRL css-1q2w3e e1a2b3c0 jss12 makeStyles-root-4 Button_root__a1B2c Nav_item__xYzAb
  test--title---4c0rg _root_1k9qz_4 x1n2onr6 :r1: «r1f» _r_2_ radix-:r3:-trigger mantine-mdpu4i7q3 mantine-abcdefghi-label
  m_8bffd616 svelte-1abc2de ember214 el-id-1024-3 mceu_31_6473829105`;
const WRITTEN = `btn-primary card__title card__Title MuiButton-root mantine-Button-root saveButton goToTop i18n-switch
  address2 col-md-12 oauth2Login userID HTMLEditor b2 red-ui-tab-1 select2-results fa-2x todoCount btnOk navbar`;

test.for(GENERATED.split(/\s+/))("%s is generated", (name) => {
  expect(isGenerated(name)).toBe(true);
});

test.for(WRITTEN.split(/\s+/))("%s is written", (name) => {
  expect(isGenerated(name)).toBe(false);
});

test("a class of styled-components that looks like a word is known by the one before it", () => {
  const classes = ["sc-bwzfXH", "gulabi", "price"];
  expect(classes.map((name) => isGenerated(name, classes))).toEqual([true, true, false]);
});
