/** Runs each language's usual linters on its host and its variants, and says what cannot be run. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../harness/home';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { variantFile, VARIANTS } from '../harness/variants';
import { scratch } from './scratch';

interface Linting {
  /** Commands to run in a folder of sources, given the folder that has the language's settings. */
  commands(settings: string, sources: string[]): string[][];
  /** A folder in which a variant has what the online judge would supply. */
  complete(variant: string): Record<string, string>;
}

/** ESLint and tsc see to the rest. */
const LINTING: Partial<Record<LanguageId, Linting>> = {
  python: {
    commands: (settings) => [
      ['flake8', '--config', path.join(settings, 'setup.cfg'), '.'],
      ['mypy', '--config-file', path.join(settings, 'setup.cfg'), '.'],
    ],
    complete: (variant) => ({
      'solution.py': `${variant}

class Node:
    def __init__(self, val: int = 0, neighbors: Optional[list["Node"]] = None) -> None:
        self.val = val
        self.neighbors = neighbors or []
`,
    }),
  },
  go: {
    commands: () => [
      ['go', 'vet', './...'],
      ['gofmt', '-d', '.'],
    ],
    complete: (variant) => ({
      'go.mod': 'module solution\n\ngo 1.19\n',
      'node.go':
        'package solution\n\ntype Node struct {\n\tVal       int\n\tNeighbors []*Node\n}\n',
      'solution.go': `package solution\n\n${variant}`,
    }),
  },
  java: {
    commands: (settings) => [['checkstyle', '-c', path.join(settings, 'checkstyle.xml'), '.']],
    complete: (variant) => ({ 'Solution.java': variant }),
  },
  cpp: {
    commands: (settings, sources) => [
      [
        'clang-tidy',
        '--quiet',
        `--config-file=${path.join(settings, 'host', '.clang-tidy')}`,
        ...sources,
        '--',
        '-std=c++20',
      ],
    ],
    complete: (variant) => ({
      'solution.cpp': `#include <vector>
struct Node {
    explicit Node(int value) : val(value) {}
    int val;
    std::vector<Node*> neighbors;
};
${variant}`,
    }),
  },
};

function skip(what: string, why: string): void {
  console.log(`Skipped ${what}: ${why}.`);
  if (process.env.KATA_EVERY_LANGUAGE) process.exitCode = 1;
}

function run([program, ...args]: string[], cwd: string, subject: string): void {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (error) return skip(`linting ${subject}`, `install ${program}`);
  // gofmt says what it would change, and exits with 0 all the same.
  if (status === 0 && !stdout.startsWith('diff ')) return;
  console.error(`${program}, on ${subject}:\n${stdout}${stderr}`);
  process.exitCode = 1;
}

function lint(id: LanguageId, { commands, complete }: Linting): void {
  const settings = path.join(HOME, 'harness', 'languages', id);
  const lintFolder = (folder: string, subject: string): void => {
    const [extension] = LANGUAGES[id].extensions;
    const sources = fs.readdirSync(folder).filter((name) => name.endsWith(extension));
    for (const command of commands(settings, sources))
      run(command, folder, path.relative(HOME, subject));
  };
  const host = path.join(settings, 'host');
  lintFolder(host, host);
  for (const file of VARIANTS.map((name) => variantFile(name, id)))
    lintFolder(scratch(complete(fs.readFileSync(file, 'utf8'))), file);
}

for (const id of LANGUAGE_IDS) {
  const toolchain = LANGUAGES[id].toolchain();
  if (toolchain.state === 'missing') skip(`the tests of ${LANGUAGES[id].name}`, toolchain.reason);
  else if (LINTING[id]) lint(id, LINTING[id]);
}
