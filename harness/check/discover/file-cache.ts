import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import type { Survey } from '../../languages/language';
import { languageOf } from '../../languages/languages';
import { type Origin, readCode } from '../../languages/source';
import { survey } from '../../languages/survey';

interface Entry {
  text: string | undefined;
  surveys: Map<string, Promise<Survey>>;
}

/** Reads and parses each file once, until it is told that the file has changed. */
export class FileCache {
  private readonly entries = new Map<string, Entry>();

  /** Nothing, if the file cannot be read. */
  text(file: string): string | undefined {
    return this.entry(file).text;
  }

  survey(origin: Origin): Promise<Survey> {
    const { surveys } = this.entry(origin.file);
    const key = String(origin.lines);
    if (!surveys.has(key)) surveys.set(key, Promise.resolve(survey(origin)));
    return surveys.get(key)!;
  }

  /** The absolute paths of all that some code imports, directly or not. */
  async imports(origin: Origin): Promise<string[]> {
    const files = new Set((await this.survey(origin)).imports);
    for (const file of files) {
      const { imports } = await this.survey({
        file,
        language: languageOf(file) ?? origin.language,
      });
      for (const next of imports) files.add(next);
    }
    files.delete(path.resolve(origin.file));
    return [...files];
  }

  forget(file: string): void {
    this.entries.delete(path.resolve(file));
  }

  /** For when a file comes or goes, which changes what the others' imports refer to. */
  forgetAll(): void {
    this.entries.clear();
  }

  private entry(file: string): Entry {
    const whole = path.resolve(file);
    const entry = this.entries.get(whole) ?? { text: read(whole), surveys: new Map() };
    this.entries.set(whole, entry);
    return entry;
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
