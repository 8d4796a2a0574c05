#!/usr/bin/env node
import '@fisc/cli/bin/fisc.js';
