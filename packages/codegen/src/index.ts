export { generateIndexFile, type GenerateIndexOptions, type IndexWatchers } from "./index-file/generate-index-file";
