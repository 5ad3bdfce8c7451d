import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const made = [];

afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds these files. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'kata-test-')));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
