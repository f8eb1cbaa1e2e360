// Half of the package, which loads when a table or a combobox is first used. It is one module because the functions
// in `page/` folders call each other by name in the browser, which they cannot do across the build's chunks.
export { choose } from "./combobox/choosing";
export { Driver } from "./combobox/driver";
export { clearedSince, readChosen, readOptions } from "./combobox/reading";
export { findElement } from "./table/finding";
export { readRecords } from "./table/records";
