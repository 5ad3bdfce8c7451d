import { type Command, Option } from 'commander';
import { chooseSeed } from '../cases/random';
import { hasFailed } from '../harness/check/check';
import { discover, type Selection } from '../harness/check/discover';
import { Plan } from '../harness/check/plan';
import { prepareFolder } from '../harness/report/output-file';
import { printableJson } from '../harness/text/printable';
import { judgeAll } from './judging';
import * as shared from './options';
import { pathsFrom } from './paths';
import { EXIT, print, withProgress } from './terminal';

interface Options extends shared.LimitOptions, Selection {
  quick?: boolean;
  full?: boolean;
  baselines: boolean;
  json?: boolean;
  seed?: string;
  out: string;
  against?: string;
}

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('time the attempts that pass, and write reports')
    .argument(
      '[paths...]',
      'files, folders, and names of attempts in solutions (default: all those)',
    )
    .addOption(new Option('--quick', 'fewer rounds').conflicts('full'))
    .option('--full', 'also measure growth, memory and the longest path')
    .option('--no-baselines', "leave out the floors, the variants and the libraries' copies")
    .addOption(shared.jsonOption())
    .addOption(shared.seedOption())
    .option('--out <folder>', 'where the reports go', 'reports')
    .option('--against <file>', 'compare with the JSON report of an earlier run');
  shared.addLimitOptions(shared.addSelectionOptions(command)).action(bench);
}

async function bench(paths: string[], options: Options): Promise<void> {
  // Loaded here, so that the other commands do not wait for it.
  const benchmarks = await import('../bench/index.js');
  const found = await discover(pathsFrom(paths), options);
  const saved =
    options.against === undefined ? undefined : benchmarks.readSavedRun(options.against);
  const seed = chooseSeed(options.seed ?? saved?.seed);
  const limits = shared.limitsFrom(options);
  const mode = options.quick ? 'quick' : options.full ? 'full' : 'default';
  prepareFolder(options.out);

  const plan = new Plan(seed, [], limits);
  const results = await judgeAll(found, plan);
  const benchmark = await withProgress((showProgress) =>
    benchmarks.runBenchmark(results, {
      mode,
      baselines: options.baselines,
      plan,
      saved,
      showProgress,
    }),
  );
  const json = printableJson(benchmark);
  const files = benchmarks.saveReports(options.out, benchmark.date, {
    html: await benchmarks.renderPage(
      results,
      { seed, limits, caseFiles: [], anyGraph: false },
      benchmark,
    ),
    md: benchmarks.markdownReport(benchmark),
    csv: benchmarks.csvReport(benchmark),
    json: `${json}\n`,
  });
  print(options.json ? json : benchmarks.terminalReport(benchmark, files));
  process.exitCode = results.rows.some(hasFailed) ? EXIT.failed : EXIT.passed;
}
