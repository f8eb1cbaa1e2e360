// Fits the matcher's weights to the stored facts. It needs no browser.
import { join } from "node:path";
import { readPages, SMALL, storedUis } from "./stored.js";
import { importSource } from "./typescript.js";

const { fitAndReport } = await importSource("fitting.js");
const uis = storedUis().filter((ui) => ui !== SMALL).map((ui) => [ui, readPages(ui)]);
fitAndReport(uis, readPages(SMALL), join(import.meta.dirname, "../../../internal/matcher/src/weights.json"));
