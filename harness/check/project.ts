/** The project is the folder that the program was started in. npm starts it at the package's top. */
import path from 'node:path';

export const SOLUTIONS_FOLDER = 'solutions';

let project = '.';

/** Moves to where the npm command was typed, so that paths are read and printed from there. */
export function goWhereTyped(): void {
  project = process.cwd();
  process.chdir(process.env.INIT_CWD ?? project);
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
