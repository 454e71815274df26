// Installs the packed libraries as a user would, and uses them.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { tsImport } from 'tsx/esm/api';
import { publicPackages, publicSubpaths } from '../workspace.js';
import { Project, readmeCommand } from './project.js';
import { KILN, KILN_JSON } from './samples.js';

const { extractSteps } = await tsImport(
  '../../apps/docs/test/examples/extract.ts',
  import.meta.url,
);

const libraries = publicPackages().filter(({ manifest }) => manifest.exports);

const specifiersOf = ({ manifest }) =>
  publicSubpaths(manifest).map((subpath) => posix.join(manifest.name, subpath));

/** A package and those that both the reader and the writer stand on. None is a third party's. */
const withFoundation = (name) =>
  [name, '@psdata/model', '@psdata/rules', '@psdata/syntax', '@psdata/text'].sort();

for (const library of libraries) {
  const { name } = library.manifest;
  await test(`${name}, installed alone, loads and does what its README shows`, async (context) => {
    const project = new Project(context);
    await project.installPacked(name);
    const imports = specifiersOf(library).map((specifier) => `import '${specifier}';`);
    project.write('entries.js', imports.join(''));
    await project.run(process.execPath, 'entries.js');

    // These two need PowerShell and Prettier, and have tests of their own below.
    if (name === '@psdata/run' || name === '@psdata/prettier-plugin') return;
    const steps = extractSteps(readFileSync(join(library.folder, 'README.md'), 'utf8'));
    const example = steps.find(({ kind }) => kind === 'js');
    ok(example.output);
    project.write('example.js', example.source);
    strictEqual(await project.run(process.execPath, 'example.js'), example.output);
  });
}

await test('the reader, with only its own dependencies, reads a file', async (context) => {
  const project = new Project(context);
  await project.run(...readmeCommand('reader.tgz'));
  deepStrictEqual(project.installed(), withFoundation('@psdata/reader'));

  project.write('Kiln.psd1', KILN);
  const output =
    await project.runTypeScript(`import { parseNode, type PSNode } from '@psdata/reader';
    import { readDataFile } from '@psdata/reader/node';

    const node: PSNode = parseNode('5L');
    console.log(node.type, JSON.stringify(readDataFile('Kiln.psd1')));
    // @ts-expect-error The types have arrived if this is refused.
    export const wrong = () => readDataFile('Kiln.psd1', { mapAs: 'set' });`);
  strictEqual(output, `System.Int64 ${KILN_JSON}\n`);
});

await test('the writer, with only its own dependencies, writes a file', async (context) => {
  const project = new Project(context);
  await project.run(...readmeCommand('writer.tgz'));
  deepStrictEqual(project.installed(), withFoundation('@psdata/writer'));

  await project.runTypeScript(`import { cast, type StringifyOptions } from '@psdata/writer';
    import { writeDataFile } from '@psdata/writer/node';

    const options: StringifyOptions = { indent: 4 };
    writeDataFile('Kiln.psd1', { Name: "O'Neil", 'Font-Size': cast('int', '12') }, options);
    // @ts-expect-error The types have arrived if this is refused.
    export const wrong = () => writeDataFile('Kiln.psd1', {}, { quoteKeys: 'never' });`);
  strictEqual(readFileSync(join(project.folder, 'Kiln.psd1'), 'utf8'), KILN);
});

await test('the formats, with only their own dependencies, convert a text', async (context) => {
  const project = new Project(context);
  await project.installPacked('@psdata/formats');
  const output = await project.runTypeScript(`import { convert, write } from '@psdata/formats';
    import { read } from '@psdata/formats/csv';

    const [row] = read(write({ Name: 'Ash', Cone: '06' }, { format: 'csv' })) as unknown[];
    let text = write(row, { format: 'psd1' });
    for (const to of ['json', 'yaml', 'ini', 'clixml'] as const) text = convert(text, { to });
    console.log(convert(text, { to: 'json', expandDepth: -1 }));
    // @ts-expect-error The types have arrived if this is refused.
    export const wrong = () => convert(text, { to: 'csv', escapeFormulas: 'no' });`);
  strictEqual(output, '{"Name":"Ash","Cone":"06"}\n\n');
});

await test('the manifest package, with only its own dependencies, reads a module', async (context) => {
  const project = new Project(context);
  await project.installPacked('@psdata/manifest');
  project.write('Kiln.psd1', "@{ ModuleVersion = '1.0'; RequiredModules = 'Clay' }");
  const output = await project.runTypeScript(`import { setDependency } from '@psdata/manifest';
    import { readManifest } from '@psdata/manifest/node';

    const { RequiredModules, PrivateData } = readManifest('.');
    const json: string = setDependency('{"Clay":"1.0"}', 'Clay', '2.0');
    console.log(RequiredModules[0]?.ModuleName, PrivateData?.PSData?.Tags, json);
    // @ts-expect-error The types have arrived if this is refused.
    export const wrong = () => readManifest('.').Version;`);
  strictEqual(output, 'Clay undefined {"Clay":"2.0"}\n');
});

await test('the runner, with only its own dependencies, sends its host script', async (context) => {
  const project = new Project(context);
  await project.installPacked('@psdata/run');
  // In PowerShell's place, a program that says whether the first thing it reads is that script.
  project.write(
    'stand-in.cjs',
    `process.stdin.once('data', (text) => {
      console.error(text.includes('function Send-Message'));
      process.exit(7);
    });`,
  );
  const output =
    await project.runTypeScript(`import { openSession, PowerShellError } from '@psdata/run';

    try {
      await using session = await openSession({ executable: ['node', 'stand-in.cjs'] });
      // @ts-expect-error The types have arrived if this is refused.
      await session.run('1', { cwd: '..' });
    } catch (error) {
      if (error instanceof PowerShellError) console.log(error.exitCode, error.result.consoleText);
    }`);
  strictEqual(output, '7 true\n\n');
});

await test('Prettier finds the plugin by its name, and formats a file', async (context) => {
  const project = new Project(context);
  await project.installPacked('@psdata/prettier-plugin');
  project.write('.prettierrc', '{ "plugins": ["@psdata/prettier-plugin"] }');
  project.write('Kiln.psd1', KILN.replaceAll(' ', ''));
  await project.run(join(project.folder, 'node_modules/.bin/prettier'), '--write', 'Kiln.psd1');
  strictEqual(readFileSync(join(project.folder, 'Kiln.psd1'), 'utf8'), KILN);

  project.write(
    'main.ts',
    `import * as plugin from '@psdata/prettier-plugin';
    import type { Plugin } from 'prettier';

    export const plugins: Plugin[] = [plugin];`,
  );
  await project.compile(['main.ts']);
});

await test('the language features, with only their own dependencies, check a schema', async (context) => {
  const project = new Project(context);
  await project.installPacked('@psdata/language-server');
  const output =
    await project.runTypeScript(`import { diagnostics, parseText } from '@psdata/language-server';

    const [found] = diagnostics(parseText('@{ cone = 11 }', { schema: { properties: { Cone: { maximum: 10 } } } }));
    console.log(found?.code, found?.range.start.character);`);
  strictEqual(output, 'SCHEMA_MISMATCH 10\n');
});

await test('every entry point compiles, and is one module to import and require', async (context) => {
  const specifiers = libraries.flatMap(specifiersOf);
  const project = new Project(context);
  await project.installPacked(...libraries.map(({ manifest }) => manifest.name));
  // With a second copy of a package, its errors and nodes would be strangers to the first.
  const ours = project.installed().filter((name) => name.startsWith('@psdata/'));
  strictEqual(ours.length, libraries.length);

  const reexports = (list) =>
    list.map((specifier, index) => `export * as entry${index} from '${specifier}';\n`).join('');
  project.write('imported.mts', reexports(specifiers));
  project.write('required.cts', reexports(specifiers));
  await project.compile(['imported.mts', 'required.cts']);

  // Only /node needs more than the language's own types: it takes a URL.
  project.write('portable.ts', reexports(specifiers.filter((name) => !name.endsWith('/node'))));
  await project.compile(['portable.ts'], { lib: ['ES2022'], noEmit: true });

  project.write(
    'compare.js',
    `import * as imported from './imported.mjs';
    import required from './required.cjs';

    const isShared = ([entry, members]) =>
      Object.keys(members).length > 0 &&
      Object.keys(members).every((name) => members[name] === required[entry][name]);
    console.log(Object.entries(imported).filter(isShared).length);`,
  );
  strictEqual(await project.run(process.execPath, 'compare.js'), `${specifiers.length}\n`);
});
