/** The project is the folder that the program was started in, or the checkout around that. */
import path from 'node:path';
import { HOME } from '../home';

export const SOLUTIONS_FOLDER = 'solutions';

/** What `node kata` runs. An installed package does not have it. */
export const CHECKOUT_SCRIPT = path.join(HOME, 'kata.js');

const OUR_NPM_SCRIPTS = ['kata', 'new', 'bench'];

let project = '.';

/** Finds the project, and has paths read and printed from where the command was typed. */
export function enterProject(): void {
  const { npm_lifecycle_event: npmScript = '', INIT_CWD: typedIn = HOME } = process.env;
  if (OUR_NPM_SCRIPTS.includes(npmScript) && process.cwd() === HOME) {
    project = HOME;
    process.chdir(typedIn);
  } else if (require.main?.filename === CHECKOUT_SCRIPT && isWithin(HOME, '.')) project = HOME;
}

/** The path of one of the project's own folders, as the user would type it. */
export function inProject(folder: string): string {
  return path.relative('.', path.resolve(project, folder)) || '.';
}

export function isInSolutions(file: string): boolean {
  return isWithin(inProject(SOLUTIONS_FOLDER), file);
}

export function isWithin(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}
