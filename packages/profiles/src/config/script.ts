// Configuration in JavaScript or TypeScript. It is read, with the files that it imports, and never run.
import { dirname, extname, join } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import type { SiteFiles } from './files.js'
import { readData } from './data.js'
import { scopeOf, statementAt, valueOf, type Scope } from './literals.js'
import { isGroup, isWord, splitAt, stringOf, tokensOf, type Token } from './tokens.js'
import { asTable, Code, isTable, merged, type Table } from './values.js'

/** Steps of imports to follow. A configuration that is split up seldom goes deeper. */
const MAX_DEPTH = 2
const endings = ['', '.ts', '.js', '.mts', '.mjs', '.cjs', '/index.ts', '/index.js']

/**
 * The table that the module at `path` exports, through any `defineConfig(…)` or function. Nothing
 * if code makes all of it.
 */
export async function readScript(
  files: SiteFiles,
  path: string | undefined,
): Promise<Table | undefined> {
  if (!path) return {}
  try {
    const tables = tablesIn((await exportsOf(files, path, 0))('default'))
    return tables.length > 0 ? tables.reduce(merged) : undefined
  } catch (error) {
    throw inFile(path, error)
  }
}

/** The file that a relative `import` in `folder` means. */
export function findModule(files: SiteFiles, folder: string, name: string): string | undefined {
  if (!name.startsWith('.')) return undefined
  // TypeScript imports `a.ts` as `a.js`.
  const stems = [name, name.replace(/\.m?js$/, '')]
  return stems
    .flatMap((stem) => endings.map((ending) => join(folder, stem + ending)))
    .find((path) => files.kindOf(path) === 'file')
}

function tablesIn(value: unknown): Table[] {
  if (value instanceof Code) return value.inputs.flatMap(tablesIn)
  return isTable(value) ? [value] : []
}

async function exportsOf(files: SiteFiles, path: string, depth: number): Promise<Scope> {
  if (extname(path) === '.json') {
    const data = await readData(files, path).catch(() => new Code())
    return (name) => (name === 'default' ? data : asTable(data)[name])
  }
  const tokens = tokensOf((await files.read(path)) ?? '')
  const imported = new Map<string, () => unknown>()
  for (const { from, names } of importsIn(tokens)) {
    const file = depth < MAX_DEPTH ? findModule(files, dirname(path), from) : undefined
    const exported = file ? await exportsOf(files, file, depth + 1) : undefined
    for (const [local, name] of names) {
      imported.set(local, () => {
        const value = exported?.(name)
        if (isTable(value) || Array.isArray(value) || typeof value === 'string') return value
        const isPath = /^(?:node:)?path$/.test(from) && name !== 'default'
        return new Code(isPath ? `path.${name}` : from, value instanceof Code ? value.inputs : [])
      })
    }
  }
  const scope = scopeOf(tokens, (name) => imported.get(name)?.() ?? new Code(name))
  const start = tokens.findIndex((_, at) => {
    const [before, last] = [tokens[at - 2], tokens[at - 1]]
    return (before === 'export' && last === 'default') || (before === 'exports' && last === '=')
  })
  return (name) => {
    if (name !== 'default') return scope(name)
    return start < 0 ? new Code() : valueOf(statementAt(tokens, start), scope)
  }
}

interface Import {
  from: string
  names: [local: string, exported: string][]
}

function importsIn(tokens: Token[]): Import[] {
  return tokens.flatMap((token, at) => {
    if (token !== 'import') return []
    const clause = statementAt(tokens, at).slice(1)
    const end = clause.indexOf('from')
    const from = end > 0 ? stringOf(clause[end + 1]) : undefined
    return from ? [{ from, names: splitAt(clause.slice(0, end), ',').flatMap(namesIn) }] : []
  })
}

/** The names of `a`, `* as a` or `{ a, b as c }`. */
function namesIn(tokens: Token[]): Import['names'] {
  const last = tokens.at(-1)
  if (!isGroup(last, '{')) return isWord(last) ? [[last, 'default']] : []
  return splitAt(last.tokens, ',').map((name) => [String(name.at(-1)), String(name[0])])
}
