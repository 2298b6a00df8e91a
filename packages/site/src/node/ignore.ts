import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { nameIn } from '@tocsmith/profiles'
import { once } from '../maps.js'
import type { Layer } from '../settings/layers.js'
import type { IsExcluded } from '../settings/project.js'
import { readIfPossible, repositoryAt, topOf, type Repository } from './git.js'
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
function isIgnored(stack: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const rules of stack.toReversed()) {
    const name = nameFor(rules, path)
    if (!name) continue
    const { ignored, unignored } = rules.patterns.test(isFolder ? `${name}/` : name)
    if (ignored || unignored) return ignored
  }
  return false
}

/** What Git says of the entries of one folder. */
export interface Scope {
  stack: Rules[]
  repository?: Repository
  /** The folder itself is ignored, and so is all in it that Git does not track. */
  isHidden?: boolean
}

export function isIgnoredIn(
  { stack, repository, isHidden }: Scope,
  path: string,
  isFolder: boolean,
): boolean {
  return (isHidden || isIgnored(stack, path, isFolder)) && !repository?.tracks(path)
}

/** The scope inside `folder`, given the one that it is an entry of. */
export function scopeInside(folder: string, outside: Scope): Scope {
  // A repository inside another one answers to its own rules alone.
  const own = repositoryAt(folder)
  if (!own && (outside.isHidden || isIgnored(outside.stack, folder, true)))
    return { ...outside, isHidden: true }
  const repository = own ?? outside.repository
  const stack = own ? [] : outside.stack.map((rules) => admit(rules, folder))
  for (const path of [own && join(own.common, 'info', 'exclude'), join(folder, '.gitignore')]) {
    const lines = path && readIfPossible(path)?.split(/\r?\n/)
    if (lines) stack.push({ folder, patterns: compile(lines, repository?.ignoresCase) })
  }
  return { stack, repository }
}

/**
 * The scope inside a `folder` that was asked for by name, so that no rule hides it. Rules reach it
 * from the top of its repository, or else from the working folder.
 */
export function scopeOfNamed(folder: string): Scope {
  const top = topOf(folder) ?? process.cwd()
  const outside =
    folder !== top && nameIn(top, folder) ? scopeOfNamed(dirname(folder)) : { stack: [] }
  const scope = scopeInside(folder, outside)
  return scope.isHidden ? scopeInside(folder, { ...outside, stack: [] }) : scope
}

/** Tells whether Git ignores an absolute path, which need not exist. */
export function gitIgnores(): (path: string) => boolean {
  const scopes = new Map<string, Scope>()
  const scopeOf = (folder: string): Scope =>
    once(scopes, folder, () =>
      scopeInside(folder, folder === dirname(folder) ? { stack: [] } : scopeOf(dirname(folder))),
    )
  return (path) => {
    const { stack, repository, isHidden = false } = scopeOf(dirname(path))
    return (
      !!repository && (isHidden || isIgnored(stack, path, false) || isIgnored(stack, path, true))
    )
  }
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

function compile(lines: readonly string[], ignorecase = false): Ignore {
  return ignore({ ignorecase, allowRelativePaths: true }).add(lines)
}
