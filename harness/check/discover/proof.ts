import { CLASSIC } from '../../../cases/classic';
import type { Opened } from '../open';

/** Whether a file gets one small graph right, and so is an attempt whatever it looks like. */
export async function clonesAGraph(opened: Opened): Promise<boolean> {
  const square = { graph: CLASSIC.at(-1)! };
  for (const subject of opened.state === 'ready' ? opened.subjects : []) {
    if (!(await subject.firstFailure([square]))) return true;
  }
  return false;
}
