// The page that grids.js measures: an AG Grid with its default settings, and as many rows as the URL's hash says.
import { AllCommunityModule, createGrid, ModuleRegistry } from "ag-grid-community";

const fields = ["Id", "Name", "Email", "City", "Total"];
const row = (_, index) => Object.fromEntries(fields.map((field) => [field, `${field} ${index}`]));
const root = document.getElementById("root");
root.style.height = "600px";
ModuleRegistry.registerModules([AllCommunityModule]);
createGrid(root, {
  columnDefs: fields.map((field) => ({ field })),
  rowData: Array.from({ length: Number(location.hash.slice(1)) }, row),
});
