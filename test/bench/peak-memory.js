// Loaded before a measured process, to report its peak memory and its CPU time as it exits.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
