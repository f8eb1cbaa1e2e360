// Fits the matcher's weights to the stored facts. It needs no browser.
import { join } from "node:path";
import { GENERATED, readPages, SMALL, storedUis } from "./stored.js";
import { importSource } from "./typescript.js";

const { fitAndReport } = await importSource("fitting.js");
const uis = storedUis().map((ui) => [ui, readPages(ui)]);
fitAndReport(
  uis,
  { smallPages: readPages(SMALL), generatedPages: readPages(GENERATED) },
  join(import.meta.dirname, "../../../internal/matcher/src/weights.json"),
);
