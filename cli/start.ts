#!/usr/bin/env node
/** The binary. `commands.js` is the bundle of `main.ts`. */
import { requireCached } from './code-cache';

// These are run after every edit. The benchmark's charts need `import()`.
const isFrequent = ['check', 'run'].includes(process.argv[2]);

(isFrequent ? requireCached : require)('./commands.js');
