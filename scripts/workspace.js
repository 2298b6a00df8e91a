// What the scripts and the configuration files know about the packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '..')

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Every package: `{name, dir, manifest}`, where `name` has no scope. */
export const packages = readdirSync(join(root, 'packages'))
  .sort()
  .map((name) => ({ name, dir: join(root, 'packages', name) }))
  .filter(({ dir }) => existsSync(join(dir, 'package.json')))
  .map((item) => ({ ...item, manifest: readJson(join(item.dir, 'package.json')) }))

/** The module that `import` gets from an entry of a manifest's `exports`. */
export const moduleOf = (target) => target.default ?? target

/**
 * Every export of every package. `file` is its path inside `dist/`, `source` the module that it
 * is compiled from (none for a stylesheet or a schema), and `internal` marks what packages share
 * with each other and not with users: a subpath that is called so, or all of a package whose
 * manifest says `"tocsmith": {"internal": true}`.
 */
export const entryPoints = packages.flatMap(({ name, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => {
      const file = moduleOf(target).replace('./dist/', '')
      const stem = `packages/${name}/src/${file.replace(/\.js$/, '')}`
      return {
        name,
        file,
        target,
        path: name + subpath.slice(1),
        source: [`${stem}.ts`, `${stem}.tsx`].find((path) => existsSync(join(root, path))),
        internal: subpath.startsWith('./internal') || !!manifest.tocsmith?.internal,
      }
    }),
)
