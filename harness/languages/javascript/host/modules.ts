import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../../home';
import type { Place } from '../../../runner/observation';
import { NODE_CLASS_NAMES } from '../../front-end/names';
import { type Code, DECLARE, IMPORT_META, MODULE_SCOPE, REACH_LINE } from '../code';
import { sourceMap } from './debugger';
import { markOutside } from './footprint';
import { fsWithoutInput } from './own-process';
import type { Realm } from './realm';
import { noteStatements } from './serve';

/** One of the user's files, after it has run. */
export interface Instance {
  exports: unknown;
  /** For each scope that has run, a way to read its variables, exported or not. */
  declared: ((name: string) => unknown)[];
  /** Settles when a file that awaits at its top level has finished. */
  pending?: Promise<void>;
}

/** The package's other exports, which are slow to load and seldom wanted. */
const restOfPackage = new Proxy(
  {},
  { get: (_, name) => Reflect.get(outside(bundle('index')), name) },
);

function outside(id: string, from = __filename): object {
  markOutside();
  return createRequire(from)(id);
}

function fromPackage(id: string, realm: Realm): unknown {
  const name = id.replace(/^node:/, '');
  if (name === 'test') throw new Error('The tests in an attempt are not run');
  if (name === 'process') return realm.global.process;
  const found = outside(id);
  return name === 'fs' ? fsWithoutInput() : found;
}

/** Gives a way to run a program's files in a realm, each once, as CommonJS would. */
export function instantiate(program: Code, realm: Realm): (file: string) => Instance {
  const instances = new Map<string, Instance>();
  const nodeClasses = Object.fromEntries(NODE_CLASS_NAMES.map((name) => [name, realm.Node]));

  /** `importers` are the statements that wait for it. */
  function load(file: string, importers: Place[]): Instance {
    const known = instances.get(file);
    if (known) return known;
    const instance: Instance = { exports: realm.evaluate('({})'), declared: [] };
    instances.set(file, instance);
    const module = program.modules[file];
    let statements = importers;
    const reach = (line: number): void =>
      noteStatements((statements = [{ file, line }, ...importers]));
    const scope = {
      module: instance,
      exports: instance.exports,
      require: (specifier: string) => {
        if (!Object.hasOwn(module.imports, specifier)) return outside(specifier, file);
        const { line } = module.imports[specifier];
        if (line) reach(line);
        return importFrom(file, specifier, statements);
      },
      [REACH_LINE]: reach,
      __filename: file,
      __dirname: path.dirname(file),
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) },
      [DECLARE]: (read: (name: string) => unknown) => void instance.declared.push(read),
    };
    const wrapper = realm.evaluate(module.code + sourceMap(file, module), { filename: file });
    const values = MODULE_SCOPE.map((name) => scope[name]);
    const body = (wrapper as (...values: unknown[]) => () => unknown)(...values);
    const result = Reflect.apply(body, instance.exports, []);
    if (module.awaits) instance.pending = result as Promise<void>;
    else noteStatements(importers);
    return instance;
  }

  function importFrom(file: string, specifier: string, statements: Place[]): unknown {
    const target = program.modules[file].imports[specifier];
    switch (target.type) {
      case 'module':
        return load(target.file, statements).exports;
      case 'package':
        return fromPackage(target.id, realm);
      case 'harness':
        return Object.setPrototypeOf({ __esModule: true, ...nodeClasses }, restOfPackage);
      case 'missing':
        throw new Error(`Cannot find "${specifier}", which ${path.basename(file)} imports`);
    }
  }

  return (file) => load(file, []);
}
