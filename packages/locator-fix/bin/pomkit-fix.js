#!/usr/bin/env node
import "../dist/cli/pomkit-fix.js";
