/** Runs Node again with its output in pipes. Under Wine it cannot open a stream on one of Unix's. */
const { spawn } = require('node:child_process');
const fs = require('node:fs');

// Closing any pipe would open this one.
Object.defineProperty(process, 'stderr', { value: undefined });

const child = spawn(process.execPath, process.argv.slice(2), { stdio: ['ignore', 'pipe', 'pipe'] });
for (const stream of [child.stdout, child.stderr]) {
  stream.on('data', (data) => fs.writeFileSync(1, data));
}
child.on('close', (status) => process.exit(status ?? 1));
