import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../../home';
import { NODE_CLASS_NAMES } from '../../entries';
import { type Code, DECLARE, IMPORT_META } from '../code';
import { sourceMap } from './debugger';
import { markOutside } from './footprint';
import type { Realm } from './realm';

/** One of the user's files, after it has run. */
export interface Instance {
  exports: unknown;
  /** A reader for each name that the file declares, exported or not. */
  declared: Map<string, () => unknown>;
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

/** Runs a program's files in a realm, as CommonJS would, and returns the main one. */
export function instantiate(program: Code, realm: Realm): Instance {
  const instances = new Map<string, Instance>();
  const nodeClasses = Object.fromEntries(NODE_CLASS_NAMES.map((name) => [name, realm.Node]));

  function load(file: string): Instance {
    const known = instances.get(file);
    if (known) return known;
    const instance: Instance = { exports: realm.evaluate('({})'), declared: new Map() };
    instances.set(file, instance);
    const scope = {
      module: instance,
      exports: instance.exports,
      require: (specifier: string) => importFrom(file, specifier),
      __filename: file,
      __dirname: path.dirname(file),
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) },
      [DECLARE]: (readers: Record<string, () => unknown>) => {
        for (const [name, read] of Object.entries(readers)) instance.declared.set(name, read);
      },
    };
    const { code, awaits } = program.modules[file];
    // Two functions, so that the file may declare a `module` or an `exports` of its own.
    const opening = `(function (${Object.keys(scope)}) { return ${awaits ? 'async ' : ''}function () {`;
    const wrapper = realm.evaluate(`${opening}${code}\n}; })${sourceMap(file, code)}`, {
      filename: file,
    });
    const body = (wrapper as (...values: unknown[]) => () => unknown)(...Object.values(scope));
    const result = Reflect.apply(body, instance.exports, []);
    if (awaits) instance.pending = result as Promise<void>;
    return instance;
  }

  function importFrom(file: string, specifier: string): unknown {
    const { imports } = program.modules[file];
    if (!Object.hasOwn(imports, specifier)) return outside(specifier, file);
    const target = imports[specifier];
    switch (target.type) {
      case 'module':
        return load(target.file).exports;
      case 'package':
        return /^(node:)?process$/.test(target.id) ? realm.global.process : outside(target.id);
      case 'harness':
        return Object.setPrototypeOf({ __esModule: true, ...nodeClasses }, restOfPackage);
      case 'node-class':
        return Object.assign(realm.Node, nodeClasses);
      case 'missing':
        throw new Error(`Cannot find "${specifier}", which ${path.basename(file)} imports`);
    }
  }

  return load(program.main);
}
