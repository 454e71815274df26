const path = require('node:path');

/** npm accepts provenance only from a package that names the repository which built it. */
function repositoryOf(folder) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  if (!server || !name) return undefined;
  const directory = path.relative(__dirname, folder).replaceAll(path.sep, '/');
  return { type: 'git', url: `git+${server}/${name}.git`, directory };
}

/** For `pnpm tarballs`: npm then finds a package's siblings beside its tarball, and not in the registry. */
function linkSiblings({ dependencies = {} }) {
  for (const name of Object.keys(dependencies)) {
    if (name.startsWith('@psdata/'))
      dependencies[name] = `file:${name.slice('@psdata/'.length)}.tgz`;
  }
}

/** The manifest that is published, without what means something only in this repository. */
function beforePacking(manifest, folder) {
  const packed = { ...structuredClone(manifest), repository: repositoryOf(folder) };
  delete packed.scripts;
  delete packed.devDependencies;
  if (process.env.PSDATA_LINK_TARBALLS) linkSiblings(packed);
  for (const [subpath, target] of Object.entries(packed.exports ?? {})) {
    if (typeof target === 'string') continue;
    // It points into src, which is not shipped.
    delete target['@psdata/source'];
    if (subpath === '.') continue;
    // For projects whose TypeScript settings ignore `exports`.
    packed.typesVersions ??= { '*': {} };
    packed.typesVersions['*'][subpath.slice('./'.length)] = [target.types];
  }
  return packed;
}

module.exports = { hooks: { beforePacking } };
