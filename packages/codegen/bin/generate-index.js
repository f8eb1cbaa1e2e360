#!/usr/bin/env node
import "../dist/cli/generate-index.js";
