import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const made = [];

afterAll(async () => {
  // Windows keeps a folder that is in use, as the working folder or by a process that is ending.
  if (made.some((folder) => process.cwd().startsWith(folder))) process.chdir(os.tmpdir());
  const options = { recursive: true, force: true, maxRetries: 10 };
  await Promise.all(made.map((folder) => fs.promises.rm(folder, options)));
});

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

/** A shell script that stands in for a tool. */
export function mockTool(name: string, body: string) {
  const file = path.join(folderWith({ [name]: `#!/bin/sh\n${body}\n` }), name);
  fs.chmodSync(file, 0o755);
  return file;
}

/** Makes a link to a folder, or a copy where there are no links, as under Wine. */
export function linkFolder(folder: string, link: string) {
  try {
    fs.symlinkSync(folder, link, 'junction');
  } catch (error) {
    if (error.code !== 'ENOTSUP') throw error;
    fs.cpSync(folder, link, { recursive: true });
  }
}
