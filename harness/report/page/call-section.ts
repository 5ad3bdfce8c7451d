import type { Graph } from '../../../cases/graph';
import type { Failure, Replay } from '../../check/failure';
import type { Picture } from '../../judge/picture';
import { stepSentences } from '../step-text';
import { figures } from './drawing/figures';
import { isDrawnWhole, neighbourhood, nodesMarkedIn, nodesNamedIn } from './drawing/neighbourhood';
import { stillFrame } from './drawing/sketch';
import { type Content, type Html } from './html';
import { player } from './player/player';
import type { Sources } from './sources';

interface Call {
  graph: Graph;
  copy: Picture | null;
  replay?: Replay | null;
  failure: Failure | null;
}

/** A call's player if it was traced, and a picture of its result unless the player ends on that. */
export function callSection(call: Call, sources: Sources): Content {
  const { graph, copy, replay, failure } = call;
  const part = neighbourhood(graph, centresOf(call));
  const still = (): Html =>
    figures(
      graph,
      part,
      [stillFrame(graph, part, copy)],
      copy ? copy.instead : 'nothing came back',
    );
  if (!replay?.steps.length) return still();
  return [
    copy && replay.cut && still(),
    player({ graph, part, replay, hasFailed: !!failure }, sources),
  ];
}

/** Where the fault is: what its message names, or the picture marks, or the call last dealt with. */
function centresOf({ graph, copy, replay, failure }: Call): number[] {
  if (!failure || isDrawnWhole(graph)) return [];
  const steps = replay?.steps.slice(0, (replay.wrongAt ?? Infinity) + 1) ?? [];
  const latest =
    stepSentences(graph, steps)
      .map(nodesNamedIn)
      .findLast(({ length }) => length > 0) ?? [];
  return (
    [nodesNamedIn(failure.message), copy ? nodesMarkedIn(copy) : [], latest].find(
      ({ length }) => length > 0,
    ) ?? []
  );
}
