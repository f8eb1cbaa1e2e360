export { numberElements, type Keys } from "./in-page/tree";
export { ancestorsOf, descendantsOf, isField, isInside, type Item, type Role } from "./item";
export {
  avatarIn,
  captionIn,
  classesOf,
  fieldNameOf,
  headingOf,
  hrefOf,
  hrefStartOf,
  iconOf,
  idOf,
  testIdOf,
} from "./lasting/hooks";
export { isGenerated } from "./lasting/generated";
export { isCount, lastingName } from "./lasting/name";
export { linkFacts } from "./link";
export { waysToName, waysToNameContainer, waysToNameFrame } from "./naming/candidates";
export { by, byClass, byFieldName, byId, byMarkup, byName, byRole, byTestId, css, tagOf, when } from "./naming/ways";
export { byOwnLabel } from "./naming/through";
export { holdFormsScript, isDisabled, isOpener } from "./openers";
export { parseFacts, readFacts, readKeys } from "./read";
