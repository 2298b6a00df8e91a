import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import type { Layer } from '../settings/layers.js'
import type { IsExcluded } from '../settings/project.js'
import ignore from './ignore-library.js'

type Ignore = ReturnType<typeof ignore>

/** Patterns in Git's syntax, and the absolute path of the folder that they are relative to. */
export interface Rules {
  folder: string
  patterns: Ignore
}

export function excludedBy(layers: readonly Layer[]): IsExcluded {
  const stack = layers.flatMap(({ folder, values: { exclude } }) => {
    // In Git's syntax `./docs` matches nothing, but on a command line it is how a path completes.
    const lines = exclude?.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'))
    return lines ? [{ folder, patterns: compile(lines) }] : []
  })
  return (path, isFolder) => isIgnored(stack, path, isFolder)
}

/** The last of `stack` that has a word on `path` decides. */
export function isIgnored(stack: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const rules of stack.toReversed()) {
    const name = nameFor(rules, path)
    if (!name) continue
    const { ignored, unignored } = rules.patterns.test(isFolder ? `${name}/` : name)
    if (ignored || unignored) return ignored
  }
  return false
}

/** The rules that hold inside `folder`, given those that hold outside it. */
export function rulesInside(folder: string, outside: readonly Rules[]): Rules[] {
  // A repository inside another one answers to its own rules alone.
  const isRepository = existsSync(join(folder, '.git'))
  const inherited = isRepository ? [] : outside.map((rules) => admit(rules, folder))
  const own = [...(isRepository ? ['.git/info/exclude'] : []), '.gitignore'].flatMap((name) => {
    const lines = readLines(join(folder, name))
    return lines ? [{ folder, patterns: compile(lines) }] : []
  })
  return [...inherited, ...own]
}

/**
 * The rules that reach `folder` from above: from the top of its repository, or else from the
 * working folder. A folder that they ignore was asked for by name, so then none of them apply.
 */
export function rulesAbove(folder: string): Rules[] {
  const chain = [folder]
  while (!existsSync(join(chain[0]!, '.git')) && chain[0] !== dirname(chain[0]!)) {
    chain.unshift(dirname(chain[0]!))
  }
  const top = existsSync(join(chain[0]!, '.git')) ? 0 : chain.indexOf(process.cwd())
  let stack: Rules[] = []
  for (let index = top; top >= 0 && index < chain.length - 1; index++) {
    stack = rulesInside(chain[index]!, stack)
    if (isIgnored(stack, chain[index + 1]!, true)) stack = []
  }
  return stack
}

/** A deeper `.gitignore` has let `folder` back in, so `rules` must stop hiding all that it holds. */
function admit(rules: Rules, folder: string): Rules {
  const name = nameFor(rules, folder)
  if (!rules.patterns.ignores(`${name}/`)) return rules
  const exception = `!/${name.replace(/[*?[\]\\ ]/g, '\\$&')}/`
  return { ...rules, patterns: compile([]).add(rules.patterns).add(exception) }
}

/** For a path outside the rules' folder, its own name is all that a pattern can match. */
function nameFor({ folder }: Rules, path: string): string {
  const inside = relative(folder, path)
  const steps = (isAbsolute(inside) ? path : inside).split(sep)
  return steps[0] === '..' || isAbsolute(inside)
    ? steps.at(-1)!.replace(/^\.\.$/, '')
    : steps.join('/')
}

function compile(lines: readonly string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines)
}

function readLines(path: string): string[] | undefined {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8').split(/\r?\n/) : undefined
  } catch {
    // Git too goes on without a file that it cannot read.
    return undefined
  }
}
