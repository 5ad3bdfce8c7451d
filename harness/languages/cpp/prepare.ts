import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import type { Note } from '../../runner/findings';
import type { Program } from '../../runner/program';
import { cached } from '../compiled/cache';
import type { Job, Source } from '../language';
import { build, buildTraced, type Built, programIn } from './build';
import { prebuiltHostFor } from './prebuilt-host';
import { findCompiler } from './toolchain';
import { gather } from './unit';

const UNSANITIZED =
  'The compiler has no working AddressSanitizer, so a freed node or a dangling pointer may go unnoticed.';

export async function prepare(source: Source, job: Job): Promise<Program> {
  const compiler = findCompiler();
  if (compiler.state === 'missing') throw new InputError(`Cannot run C++: ${compiler.reason}.`);
  const unit = gather(source);
  const prebuilt = await prebuiltHostFor(
    compiler,
    job.purpose === 'trace' ? { ...job, purpose: 'judge' } : job,
  );
  // The harness's own code has a part in a build, and the limits in whether a demo is passed over.
  const key = [prebuilt.command, unit, fs.statSync(__filename).mtimeMs, job.limits];
  const folder = await cached(key, async (draft) => {
    const built = await build(unit, prebuilt, draft, job);
    fs.writeFileSync(path.join(draft, 'built.json'), JSON.stringify(built));
  });
  const built = JSON.parse(fs.readFileSync(path.join(folder, 'built.json'), 'utf8')) as Built;
  if (job.purpose === 'trace') return buildTraced(built, await prebuiltHostFor(compiler, job), job);
  const lacks: Note[] =
    job.purpose === 'time' || prebuilt.sanitized ? [] : [{ type: 'other', text: UNSANITIZED }];
  return {
    ...programIn(folder, unit, prebuilt),
    candidates: built.candidates,
    notes: [...built.notes, ...lacks],
  };
}
