import type { Program } from '../../runner/program';
import { isMishap } from '../../runner/protocol';
import { Runner } from '../../runner/runner';
import { FIELD_NAMES } from '../entries';
import { type Job, LoadError, type Source } from '../language';
import { type Build, build, buildUnits, sourceName } from './build';
import { isStatic, lineage } from './declarations';
import { autopsy, launchFor } from './launch';
import { entriesOf, type Method, methodsOf, takesOneNode } from './methods';
import { neededIn } from './needs';
import { PACKAGE } from './prelude';
import { tidy } from './tidy';

export async function prepare(source: Source, job: Job): Promise<Program> {
  return startable(await build(tidy(source), job), job);
}

/** A static initialiser that only a demo needs is tried out, and left out if it fails. */
async function startable(built: Build, job: Job): Promise<Program> {
  const program = await programOf(built, job);
  const { units, listType } = built;
  const [main] = units;
  const needed = neededIn(units);
  const spare = main
    .ofKind('field', 'initializer')
    .filter((each) => isStatic(each) && !needed.has(each) && needed.has(each.owner!))
    .filter(({ head, body }) => body || head.includes('('));
  if (spare.length === 0) return program;

  const runner = new Runner({ limits: job.limits, outputCap: 0 });
  const { outcome } = await runner.load(program).finally(() => runner.close());
  if (!isMishap(outcome)) return program;
  const lineAt = (position: number): number => main.placeAt(position).line;
  const place = outcome.places?.findLast(({ file }) => file === main.file);
  const culprit = spare.find(
    ({ start, end }) => place && lineAt(start) <= place.line && place.line <= lineAt(end),
  );
  if (!culprit) return program;
  const text = outcome.type === 'threw' ? outcome.text : 'it did not return';
  const fewer = units.with(0, main.without([culprit], { type: 'demo', text, place }));
  return startable(await buildUnits(fewer, listType, job), job);
}

async function programOf({ units, folder, probes }: Build, job: Job): Promise<Program> {
  const [main] = units;
  const methods = methodsOf(main);
  const entries = entriesOf(main);
  const unfit = entries.find(({ declaration }) => !takesOneNode(declaration))?.declaration;
  if (unfit) {
    throw new LoadError(
      `${unfit.names[0]} takes (${unfit.signature!.parameters.join(', ')}), but it is called with one node.`,
      main.placeAt(unfit.start),
      'add a method Node cloneGraph(Node node), which may call this one.',
    );
  }
  return {
    launch: await launchFor(job),
    code: {
      classes: folder,
      package: PACKAGE,
      files: Object.fromEntries(units.map(({ file }, index) => [sourceName(index), file])),
      methods: Object.fromEntries(methods.map((each) => [each.name, addressOf(each)])),
      judged: entries.map(({ name }) => name),
      fieldNames: FIELD_NAMES,
    },
    candidates: methods.map(({ name, exported, parameters, mentions }) => {
      return { name, exported, parameters, mentions };
    }),
    notes: units.flatMap(({ notes }) => notes),
    autopsy,
    probes,
  };
}

/** What the host needs to find a method by reflection. */
function addressOf({ declaration }: Method): Record<string, string> {
  const names = lineage(declaration).map((each) => each.names[0]);
  const [parameter] = declaration.signature!.parameters;
  return { owner: names.slice(0, -1).join('$'), name: names.at(-1)!, parameter };
}
