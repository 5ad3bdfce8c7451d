import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import type { Survey } from '../../languages/language';
import { type Origin, readCode } from '../../languages/source';
import { survey } from '../../languages/survey';

/** Reads and parses each file once, until it is told of a change. */
export class FileCache {
  private readonly texts = new Map<string, string | undefined>();
  private readonly surveys = new Map<string, { result: Promise<Survey>; restsOn?: string[] }>();

  /** Nothing, if the file cannot be read. */
  text(file: string): string | undefined {
    const whole = path.resolve(file);
    if (!this.texts.has(whole)) this.texts.set(whole, read(whole));
    return this.texts.get(whole);
  }

  async survey(origin: Origin): Promise<Survey> {
    const file = path.resolve(origin.file);
    const key = `${file} ${origin.lines}`;
    const known = this.surveys.get(key) ?? { result: survey(origin) };
    this.surveys.set(key, known);
    const { imports, entries } = await known.result;
    // One that found nothing may have stopped at an error in any file.
    if (entries.length > 0) known.restsOn = [file, ...imports];
    return known.result;
  }

  forget(file: string): void {
    const whole = path.resolve(file);
    this.texts.delete(whole);
    for (const [key, { restsOn }] of this.surveys) {
      if (restsOn?.includes(whole) ?? true) this.surveys.delete(key);
    }
  }

  /** For when a file comes or goes, which changes what the others' imports refer to. */
  forgetAll(): void {
    this.texts.clear();
    this.surveys.clear();
  }
}

function read(file: string): string | undefined {
  try {
    return readCode(file);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
