import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import type { Survey } from '../../languages/language';
import { type Origin, readCode } from '../../languages/source';
import { survey } from '../../languages/survey';

/** Reads and parses each file once, until it is told of a change. */
export class FileCache {
  private readonly texts = new Map<string, string | undefined>();
  private readonly surveys = new Map<string, Promise<Survey>>();

  /** Nothing, if the file cannot be read. */
  text(file: string): string | undefined {
    const whole = path.resolve(file);
    if (!this.texts.has(whole)) this.texts.set(whole, read(whole));
    return this.texts.get(whole);
  }

  survey(origin: Origin): Promise<Survey> {
    const key = `${path.resolve(origin.file)} ${origin.lines}`;
    if (!this.surveys.has(key)) this.surveys.set(key, survey(origin));
    return this.surveys.get(key)!;
  }

  /** Any survey may have gone through the file, or have stopped at an error in it. */
  forget(file: string): void {
    this.texts.delete(path.resolve(file));
    this.surveys.clear();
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
