#!/usr/bin/env node
import "../dist/cli/pomkit-codegen.js";
