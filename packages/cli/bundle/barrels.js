// esbuild puts all that a package's entry point exports into the chunks of everything that imports
// it. So each import is pointed at the module that has the name, and the rest can load later.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { entryPoints, root } from '../../../scripts/workspace.js'

const statements = /^(import|export) \{([^{}]*)\} from '([^']+)'/gm

/** `[theirs, ours]` for each value of `a, b as c, type D`. */
function namesIn(list) {
  const items = list.split(',').map((item) => item.trim())
  return items.filter((item) => item && !item.startsWith('type ')).map((item) => item.split(' as '))
}

/** The file and the name under which `specifier`, as written in `from`, really has `name`. */
function originOf(name, specifier, from, barrels) {
  const file = specifier.startsWith('.')
    ? join(dirname(from), specifier.replace(/\.js$/, '.ts'))
    : barrels.get(specifier)
  if (!file) return [name, specifier]
  for (const [, keyword, list, next] of readFileSync(file, 'utf8').matchAll(statements)) {
    const found = namesIn(list).find((names) => names.at(-1) === name)
    const isOurs = next.startsWith('.') ? next.endsWith('.js') : barrels.has(next)
    if (keyword === 'export' && found && isOurs) return originOf(found[0], next, file, barrels)
  }
  return [name, file]
}

/** A plugin. The entry points that stay `outside` the bundle are left as they are. */
export function skipBarrels(outside) {
  const sources = entryPoints.filter(({ source }) => source)
  const barrels = new Map(
    sources.map(({ path, source }) => [`@tocsmith/${path}`, join(root, source)]),
  )
  for (const name of outside) barrels.delete(name)

  function load({ path }) {
    const contents = readFileSync(path, 'utf8').replace(
      statements,
      (whole, keyword, list, specifier) => {
        if (!barrels.has(specifier)) return whole
        const direct = namesIn(list).map(([theirs, ours = theirs]) => {
          const [name, file] = originOf(theirs, specifier, path, barrels)
          return `${keyword} { ${name} as ${ours} } from ${JSON.stringify(file)};`
        })
        // The lines stay, for the source map.
        return direct.join('') + whole.replace(/[^\n]/g, '')
      },
    )
    return { contents, loader: 'ts' }
  }
  return {
    name: 'skip-barrels',
    setup: (hooks) => hooks.onLoad({ filter: /packages.[^/\\]+.src.*\.ts$/ }, load),
  }
}
