import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test("the results have the caller's type, the schema's, or else a plain one", () => {
  const file = fileURLToPath(new URL('typed-program.ts', import.meta.url));
  const program = ts.createProgram([file], {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    customConditions: ['@psdata/source'],
  });
  const source = program.getSourceFile(file);
  expect(source).toBeDefined();
  const messages = ts
    .getPreEmitDiagnostics(program, source)
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
  expect(messages).toEqual([]);
});
