/** Gathers an attempt and the files that it imports. Python itself compiles them, in the host. */
import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import { HOME } from '../../home';
import type { Launch, Program } from '../../runner/program';
import type { Mishap } from '../../runner/protocol';
import { TRACE_BOUNDS } from '../../runner/steps';
import { mask } from '../front-end/brackets';
import type { Complaint, Draft } from '../front-end/draft';
import { NODE_CLASS_NAMES } from '../front-end/names';
import { lastName, pathOf, placeOf } from '../front-end/outline';
import type { Reading } from '../front-end/reading';
import { type Job, LoadError, type Source } from '../language';
import { LITERALS } from './outline';
import { findPython } from './toolchain';

const FOLDER = path.join(HOME, 'harness', 'languages', 'python');

/** The host is a package, so that none of its modules can be taken for one of the user's. */
const START = 'import sys; sys.path[0] = sys.argv.pop(); import host.main; host.main.main()';

/** What only Python 2 has. It parses, and would fail only once it was run. */
const PYTHON_2 = {
  functions: /^(xrange|basestring)$/,
  methods: /^(has_key|iter(items|keys|values))$/,
  modules: /^(Queue|sets|cPickle)$/,
};

export function launchFor({ limits }: Job): Launch {
  const python = findPython();
  if (python.state === 'missing') throw new InputError(`Cannot run Python: ${python.reason}.`);
  return {
    command: python.binary,
    args: ['-s', '-B', '-c', START, String(limits.memory), FOLDER],
    env: { PYTHONUTF8: '1', PYTHONHASHSEED: '0' },
    scratch: true,
  };
}

export async function build(draft: Draft, job: Job): Promise<Program> {
  const { reading, entries, standIns } = draft;
  refuseLostIndentation(reading.source);
  refusePython2(reading);
  refuseStrayMethod(reading);
  const main = reading.source.file;
  const [{ name, declaration, value, neighbors }] = draft.nodes;
  const code = {
    main,
    modules: Object.fromEntries(
      draft
        .sources()
        .map(({ file, text }, at) => [file, { text, imports: reading.outlines[at].imports }]),
    ),
    entries: Object.fromEntries(
      entries.map((each) => [
        each.path,
        (reading.links.classAt(each.owner) ?? each.declaration).file,
      ]),
    ),
    node: {
      file: declaration?.file ?? main,
      path: declaration ? pathOf(declaration) : name,
      value: mangled(value, name),
      neighbors: mangled(neighbors, name),
    },
    standIns: [...NODE_CLASS_NAMES, ...standIns.map((each) => each.name)],
    traceBounds: job.purpose === 'trace' ? TRACE_BOUNDS : null,
  };
  return { launch: launchFor(job), code };
}

/** What a field that begins with two underscores is called outside its class. */
function mangled(field: string, owner: string): string {
  return /^__.*(?<!__)$/.test(field) ? `_${lastName(owner).replace(/^_+/, '')}${field}` : field;
}

/** One name of several in an import may be all that is lacking. */
export function complaintOf(mishap: Mishap): Partial<Complaint> {
  return {
    name:
      mishap.type === 'threw'
        ? /^ImportError: cannot import name '(\w+)'/.exec(mishap.text)?.[1]
        : undefined,
  };
}

function refuseLostIndentation({ file, text }: Source): void {
  const code = mask(text, LITERALS);
  const opening = /^(class|def)\b.*:\s*\n(?=\S)/m.exec(code);
  if (!opening || /^[ \t]+\S/m.test(code)) return;
  throw new LoadError(
    'The file does not parse: all its indentation is gone.',
    { file, line: code.slice(0, opening.index + opening[0].length).split('\n').length },
    'copy the code again, from a view that keeps the spaces at the start of each line.',
  );
}

/** A method alone gets a class, but one that stands beside its class has lost its indentation. */
function refuseStrayMethod(reading: Reading): void {
  if (!reading.links.classAt(['Solution'])) return;
  const stray = reading.entries.find(
    ({ owner, declaration }) =>
      owner.length === 0 && /^def \w+\s*\(\s*self\b/.test(reading.textOf(declaration)),
  );
  if (!stray) return;
  throw new LoadError(
    `${stray.name} takes self, but stands outside class Solution, where the online judge looks for it.`,
    placeOf(stray.declaration),
    'indent it as far as the other methods of that class.',
  );
}

function refusePython2(reading: Reading): void {
  const { needs, links } = reading;
  for (const declaration of needs.needed) {
    const { module = '', references, file, line } = declaration;
    const old = references.find(
      ({ name, receiver, local }) =>
        !local &&
        PYTHON_2[receiver === undefined ? 'functions' : 'methods'].test(name) &&
        links.named(name).length === 0,
    );
    const isOldModule =
      PYTHON_2.modules.test(module) &&
      !declaration.parent &&
      reading.outlineOf(declaration).imports[module].length === 0;
    if (!old && !isOldModule) continue;
    const lines = mask(reading.textOf(declaration), LITERALS).split('\n');
    throw new LoadError(
      `This is Python 2, and only Python 3 is judged: Python 3 has no ${old?.name ?? `module ${module}`}.`,
      { file, line: line + lines.findIndex((each) => each.includes(old?.name ?? module)) },
    );
  }
}
