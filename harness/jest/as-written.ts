/** A ts-jest transformer, by which a test can import a file as it was written for the online judge. */
import type { TsCompilerInstance } from 'ts-jest';
import type * as ts from 'typescript';

/** ts-jest keys its cache by these two. */
export const name = 'as-written';
export const version = 2;

/** Exports each top-level declaration, and leaves a JavaScript script in sloppy mode. */
export function factory({ configSet }: TsCompilerInstance): ts.TransformerFactory<ts.SourceFile> {
  const compiler = configSet.compilerModule;
  const make = compiler.factory;

  function namesDeclaredBy(node: ts.Node): string[] {
    if (compiler.isVariableStatement(node)) {
      return node.declarationList.declarations.flatMap(namesDeclaredBy);
    }
    const declares =
      compiler.isVariableDeclaration(node) ||
      compiler.isClassDeclaration(node) ||
      compiler.isFunctionDeclaration(node);
    if (!declares || !node.name || !compiler.isIdentifier(node.name)) return [];
    const { Export, Ambient } = compiler.ModifierFlags;
    return compiler.getCombinedModifierFlags(node) & (Export | Ambient) ? [] : [node.name.text];
  }

  /** `module.exports.name ??= name`, which also serves a file that assigns to `module.exports`. */
  function exportOf(name: string): ts.Statement {
    const exports = make.createPropertyAccessExpression(make.createIdentifier('module'), 'exports');
    return make.createExpressionStatement(
      make.createBinaryExpression(
        make.createPropertyAccessExpression(exports, name),
        compiler.SyntaxKind.QuestionQuestionEqualsToken,
        make.createIdentifier(name),
      ),
    );
  }

  /** The compiler's own "use strict" has no place in the source. */
  function isAddedDirective(node: ts.Statement): boolean {
    return (
      node.pos < 0 &&
      compiler.isExpressionStatement(node) &&
      compiler.isStringLiteral(node.expression)
    );
  }

  return () => (compiled) => {
    const written = compiler.getOriginalNode(compiled, compiler.isSourceFile);
    const isSloppy = /\.c?jsx?$/.test(written.fileName) && !compiler.isExternalModule(written);
    return make.updateSourceFile(compiled, [
      ...compiled.statements.filter((each) => !(isSloppy && isAddedDirective(each))),
      ...written.statements.flatMap(namesDeclaredBy).map(exportOf),
    ]);
  };
}
