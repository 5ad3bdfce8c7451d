import type * as t from '@babel/types';
import { Collector, type Facts, typeFromUse } from '../front-end/grammar';
import { namesTheKata, NODE_CLASS_NAMES } from '../front-end/names';
import type { Declaration, Outline, Parameter } from '../front-end/outline';
import { type Syntax, Text } from '../front-end/syntax';
import type { Source } from '../language';
import { commonTree, GRAMMAR, unwrapped } from './common-tree';
import { resolveImports } from './imports';
import { parseSource } from './parse';
import { isAmbient, runs, type Scope, scopeIn, unexported } from './scopes';
import {
  descendants,
  isClass,
  isFunction,
  keyOf,
  nameOf,
  namesBoundBy,
  requiredBy,
} from './syntax';

type Value = t.Node | null | undefined;
type Context = Pick<Facts, 'owner' | 'parent' | 'exported'>;

export async function outline(source: Source): Promise<Outline> {
  const parsed = parseSource(source);
  const outliner = new Outliner(source, parsed.tree);
  outliner.readScope(parsed.tree);
  const imports = Object.entries(resolveImports(parsed)).map(([name, target]) => [
    name,
    target.type === 'module' ? [target.file] : [],
  ]);
  return { source, declarations: outliner.finish(), imports: Object.fromEntries(imports) };
}

class Outliner {
  private readonly collector = new Collector(GRAMMAR);
  private readonly declarations = this.collector.declarations;
  private readonly syntax: Map<t.Node, Syntax>;
  private readonly exported = new Set<string>();
  private readonly types = new Set<Declaration>();

  constructor(
    private readonly source: Source,
    tree: t.Program,
  ) {
    this.syntax = commonTree(tree, new Text(source.file, source.text));
  }

  /** A type that has the name of a class only adds to that. */
  finish(): Declaration[] {
    const classes = new Set(
      this.declarations
        .filter((each) => each.kind === 'class' && !this.types.has(each))
        .map(({ name }) => name),
    );
    for (const each of this.declarations)
      each.exported ||= each.owner.length === 0 && this.exported.has(each.name);
    return this.declarations.filter((each) => {
      const type = [each, each.parent!].find((one) => this.types.has(one));
      return !type || !classes.has(type.name);
    });
  }

  readScope({ body }: Scope, parent?: Declaration): void {
    for (const whole of body.filter((each) => !isAmbient(unexported(each)))) {
      const { length } = this.declarations;
      const scope = scopeIn(whole);
      const statement = { kind: 'statement', name: '', parent, runs: true } as const;
      if (scope) this.readScope(scope, this.add(whole, statement, scope.body));
      else this.read(whole, { parent, exported: /^(TS)?Export/.test(whole.type) });
      if (this.declarations.length === length && runs(whole)) this.add(whole, statement);
    }
  }

  private read(whole: t.Statement, context: Context): void {
    const node = unexported(whole);
    if (node.type === 'ImportDeclaration') this.readImport(node, context);
    else if (node.type === 'VariableDeclaration')
      for (const each of node.declarations) this.readVariable(each, whole, context);
    else if (node.type === 'TSExportAssignment')
      this.readExport('default', node.expression, whole, context);
    else if (whole.type === 'ExportDefaultDeclaration')
      this.readExport('default', node, whole, context);
    else if (node.type === 'ExportNamedDeclaration')
      for (const each of node.specifiers)
        this.readExport(
          nameOf(each.exported)!,
          'local' in each ? each.local : undefined,
          whole,
          context,
        );
    else if ('id' in node && node.type !== 'TSDeclareFunction')
      this.define(nameOf(node.id)!, node, whole, context);
    else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression')
      this.readAssignment(node.expression, whole, context);
  }

  /** An assignment declares something if it is to an export, or of a function. */
  private readAssignment(
    { left, right }: t.AssignmentExpression,
    whole: t.Node,
    context: Context,
  ): void {
    const path = this.textOf(left)
      .replace(/^module\.|\.prototype\b/g, '')
      .split('.');
    if (path[0] === 'exports' && path.length < 3)
      this.readExport(path[1] ?? 'default', right, whole, { ...context, exported: true });
    else if (isFunction(right) && path.every((each) => /^[\w$]+$/.test(each))) {
      const owner = path.slice(0, -1).filter((each) => !/^(global(This)?|window)$/.test(each));
      this.define(path.at(-1)!, right, whole, { ...context, owner });
    }
  }

  private readImport(node: t.ImportDeclaration, context: Context): void {
    const facts = { ...context, kind: 'import', module: node.source.value, runs: true } as const;
    for (const each of node.specifiers) {
      const { name } = each.local;
      const original = each.type === 'ImportSpecifier' ? nameOf(each.imported)! : name;
      const text = this.textOf(each);
      const alone = `import ${each.type === 'ImportSpecifier' ? `{ ${text} }` : text} from ${JSON.stringify(facts.module)}`;
      this.add(node, {
        ...facts,
        name,
        alone: `${alone};`,
        type: original === name ? undefined : original,
        references: [{ name: original, receiver: '' }],
      });
    }
    if (node.specifiers.length === 0) this.add(node, { ...facts, name: '', references: [] });
  }

  private readVariable({ id, init }: t.VariableDeclarator, whole: t.Node, context: Context): void {
    const module = requiredBy(init?.type === 'MemberExpression' ? init.object : init);
    for (const name of namesBoundBy(id)) {
      if (module)
        this.add(whole, {
          ...context,
          kind: 'import',
          name,
          module,
          runs: true,
          references: [{ name, receiver: '' }],
        });
      else this.define(name, id.type === 'Identifier' ? init : undefined, whole, context);
    }
  }

  /** A default export goes by its own name, if it has one. An object's members are exported each. */
  private readExport(name: string, value: Value, whole: t.Node, context: Context): void {
    const own = nameOf(value && 'id' in value ? value.id : value);
    if (value?.type === 'ObjectExpression' && name === 'default') {
      for (const each of value.properties)
        if (nameOf(keyOf(each)))
          this.readExport(nameOf(keyOf(each))!, valueOf(each), whole, context);
    } else if (value?.type === 'Identifier' && (name === 'default' || name === own))
      this.exported.add(own!);
    else this.define(name === 'default' ? (own ?? name) : name, value, whole, context);
  }

  /** Declares a name as what its value is. Its text is that of the whole statement or member. */
  private define(name: string, given: Value, whole: t.Node, context: Context): void {
    const value = given && unwrapped(given);
    const members = value && membersOf(name, value);
    const base = {
      ...context,
      name,
      runs: !value || !isFunction(value),
      hoisted: value?.type === 'FunctionDeclaration' && this.source.language === 'javascript',
    };
    if (members) {
      const bases = isClass(value) && value.superClass ? [this.textOf(value.superClass)] : [];
      const parent = this.add(whole, { ...base, kind: 'class', bases }, members);
      if (value.type.startsWith('TS')) this.types.add(parent);
      const inside = { owner: [...parent.owner, name], parent };
      for (const each of members) this.readMember(each, inside);
      const constructors = members.filter((each) => nameOf(keyOf(each)) === 'constructor');
      for (const each of isFunction(value) ? [value] : constructors) this.readFields(each, inside);
    } else if (value && isFunction(value)) {
      const self = this.add(whole, {
        ...base,
        kind: 'function',
        implicit: name === 'constructor',
        returnsValue: returnsValue(value),
      });
      self.parameters = value.params
        .filter((each) => nameOf(each) !== 'this')
        .map((each) => this.parameterOf(each, self));
    } else
      this.add(whole, {
        ...base,
        kind: 'variable',
        type: this.typeOf(whole) ?? (value ? this.syntax.get(value)?.text : undefined),
      });
  }

  /** What has no plain name, such as an iterator or a static block, is used without being named. */
  private readMember(member: t.Node, context: Context): void {
    const key = keyOf(member);
    const name = nameOf(key?.type === 'PrivateName' ? key.id : key) ?? '';
    const isAccessor = 'kind' in member && /^[gs]et$/.test(member.kind!);
    if (/^TS(DeclareMethod|MethodSignature)$/.test(member.type)) return;
    const { length } = this.declarations;
    this.define(name, isAccessor ? undefined : valueOf(member), member, context);
    const self = this.declarations[length];
    Object.assign(self, {
      runs: self.runs && member.type !== 'TSPropertySignature',
      implicit: self.implicit || !name || self.kind !== 'function',
      hidden: key?.type === 'PrivateName',
    });
  }

  /** Those that a constructor sets, or that a function which stands for a class returns. */
  private readFields(maker: t.Node, context: Context): void {
    const parts = descendants(maker, (each) => each === maker || !isFunction(each));
    for (const node of parts) {
      const { name, value } = fieldSetBy(node);
      if (value && isFunction(value)) this.define(name ?? '', value, node, context);
      else if (name)
        this.add(node, {
          ...context,
          kind: 'variable',
          name,
          implicit: true,
          type: this.typeOf(node) ?? (value && this.syntax.get(value)?.text),
          references: [],
        });
    }
  }

  private parameterOf(node: t.Node, { references }: Declaration): Parameter {
    const [name = ''] = namesBoundBy(node);
    const optional =
      /^(Assignment|Rest)/.test(node.type) || ('optional' in node && !!node.optional);
    return { name, optional, type: this.typeOf(node) ?? typeFromUse(name, references) };
  }

  private typeOf(node: t.Node): string | undefined {
    if (node.type === 'TSParameterProperty') return this.typeOf(node.parameter);
    if (node.type === 'AssignmentPattern') return this.typeOf(node.left);
    return 'typeAnnotation' in node && node.typeAnnotation
      ? this.syntax.get(node.typeAnnotation)?.text.slice(1).trim()
      : undefined;
  }

  private textOf(node: t.Node): string {
    return this.syntax.get(node)!.text;
  }

  private add(node: t.Node, facts: Facts, members: t.Node[] = []): Declaration {
    const syntaxOf = (each: t.Node): Syntax => this.syntax.get(each)!;
    return this.collector.add(syntaxOf(node), facts, members.map(syntaxOf));
  }
}

function fieldSetBy(node: t.Node): { name?: string; value?: t.Node } {
  if (node.type === 'TSParameterProperty') return { name: namesBoundBy(node)[0] };
  if (node.type === 'ObjectProperty') return { name: nameOf(node.key) };
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return {};
  return node.left.object.type === 'ThisExpression'
    ? { name: nameOf(keyOf(node.left)), value: node.right }
    : {};
}

function valueOf(member: t.Node): Value {
  if ('value' in member) return member.value as Value;
  return isFunction(member) ? member : undefined;
}

/** Those of a class, or of what serves as one: an object with methods, a type, or a constructor function. */
function membersOf(name: string, value: t.Node): t.Node[] | undefined {
  if (isClass(value) || value.type === 'TSInterfaceDeclaration') return value.body.body;
  if (value.type === 'TSTypeAliasDeclaration')
    return value.typeAnnotation.type === 'TSTypeLiteral' ? value.typeAnnotation.members : undefined;
  if (value.type === 'ObjectExpression')
    return value.properties.some((each) => isFunction(valueOf(each) ?? each))
      ? value.properties
      : undefined;
  const isConstructor =
    isFunction(value) && /^_?\p{Lu}/u.test(name) && !namesTheKata(name) && !returnsValue(value);
  return isConstructor || (isFunction(value) && NODE_CLASS_NAMES.includes(name)) ? [] : undefined;
}

function returnsValue(node: t.Function): boolean {
  const own = descendants(node.body, (each) => !isFunction(each));
  return (
    node.body.type !== 'BlockStatement' ||
    own.some((each) => each.type === 'ReturnStatement' && each.argument)
  );
}
