export { readSavedRun } from './against';
export { runBenchmark } from './benchmark';
export { renderPage } from './page/page';
export { csvReport } from './report/csv';
export { markdownReport } from './report/markdown';
export { saveReports } from './report/save';
export { terminalReport } from './report/terminal';
