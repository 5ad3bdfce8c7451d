import { type FailedRow, hasFailed, type Results } from '../../check/check';
import { kata } from '../../check/command';
import { againCommand, type Invocation } from '../again';
import { callSection } from './call-section';
import { failureDetails } from './failure-details';
import { type Html, html } from './html';
import { withoutAbsolutePaths } from './paths';
import type { Sources } from './sources';

export function failureSection(
  { rows }: Results,
  invocation: Invocation,
  sources: Sources,
): Html | false {
  const articles = rows.map(
    (row, index) =>
      hasFailed(row) &&
      html`<article id="failure-${index}">${explain(row, invocation, sources)}</article>`,
  );
  return rows.some(hasFailed) && html`<h2>Failures</h2>${articles}`;
}

function explain(row: FailedRow, invocation: Invocation, sources: Sources): Html {
  const { failure } = row;
  const { graph, copy, replay } = failure;
  return html`
    <h3>${row.name} <span class="bad">✗ ${failure.kind}</span></h3>
    <p>${failure.message}</p>
    ${graph && callSection({ graph, copy, replay, failure }, sources)}
    ${failureDetails(failure)} ${again(row, invocation)}
  `;
}

/** The reader has the package somewhere else, so a launcher that names its folder is plain `kata`. */
function again(row: FailedRow, invocation: Invocation): Html {
  const launcher = kata();
  const command = againCommand(
    { ...row, file: withoutAbsolutePaths(row.file) },
    { ...invocation, caseFiles: invocation.caseFiles.map(withoutAbsolutePaths) },
  ).replace(launcher, withoutAbsolutePaths(launcher) === launcher ? '$&' : 'kata');
  return html`<p><b>Again:</b> <code>${command}</code></p>`;
}
