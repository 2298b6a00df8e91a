import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Remove the declarations under `folder` that none of the `entries`, which are scripts, leads to. */
export function pruneTypes(folder, entries) {
  const typesOf = (script) => script.replace(/\.js$/, '.d.ts')
  const reached = new Set(entries.map(typesOf).filter((path) => existsSync(path)))
  for (const path of reached) {
    for (const [, name] of readFileSync(path, 'utf8').matchAll(/['"](\.\.?\/[^'"]+\.js)['"]/g)) {
      const types = typesOf(join(dirname(path), name))
      if (existsSync(types)) reached.add(types)
    }
  }
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(join(folder, name))) rmSync(join(folder, name))
  }
}
