// Installs every project's dependencies, and builds every package.
import { build, install } from "./steps.js";

install();
build();
