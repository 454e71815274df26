// The formats are one table, so a command that reads data imports the libraries of them all. Most
// runs use none of these modules, and to load them would take a quarter of a short run.
import { createRequire } from 'node:module';
import { join } from 'node:path';

const ON_DEMAND =
  /^(yaml|smol-toml|#csv-parse|#csv-stringify|saxes|js-ini|node:(crypto|child_process|v8))$/;
const NAMESPACE = 'on-demand';

/** Code with the exports of the module at `path`, which it loads when one of them is first used. */
function standIn(path, names) {
  return `
    let loaded;
    for (const name of ${JSON.stringify(names)}) {
      const get = () => (loaded ??= require('${path}'))[name];
      Object.defineProperty(exports, name, { enumerable: true, get });
    }`;
}

/**
 * An esbuild plugin for those modules. A library gets a file of its own in `outdir`, which
 * `buildFile` is to make with the esbuild options that it is given.
 */
export function onDemand(outdir, buildFile) {
  const require = createRequire(join(outdir, 'index.js'));

  async function separate(name, resolveDir) {
    const path = `./libraries/${name.replace('#', '')}.cjs`;
    const stdin = { contents: `module.exports = require('${name}');`, resolveDir };
    await buildFile({ stdin, outfile: join(outdir, path) });
    return path;
  }

  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        path,
        external: true,
      }));
      build.onResolve({ filter: ON_DEMAND }, ({ path, resolveDir }) => ({
        path,
        namespace: NAMESPACE,
        pluginData: resolveDir,
      }));
      build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path: name, pluginData }) => {
        const path = name.startsWith('node:') ? name : await separate(name, pluginData);
        return { contents: standIn(path, Object.keys(require(path))) };
      });
    },
  };
}
