import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { findLanguage } from '@tocsmith/formats/internal'
import { systemError } from '@tocsmith/site/internal/node'
import type { Language } from '@tocsmith/text'
import { checkEncoding } from '@tocsmith/text/encoding'
import { Files, matchGlob, withSlashes } from '@tocsmith/site/internal'
import { pathsOf, workspaceOf, type Invocation } from '../invocation/invocation.js'
import { languageCalled } from './source.js'

export interface Input {
  /** As it is shown, with forward slashes. Standard input is `-`, or has its `--stdin-path`. */
  path: string
  origin: 'named' | 'glob' | 'folder' | 'stdin'
}

/**
 * The files that the arguments stand for, each once, in the order given. From folders and globs
 * come only those whose language the command `takes`. An argument that gives nothing is reported.
 */
export async function findInputs(
  invocation: Invocation,
  takes: (language: Language) => boolean = () => true,
): Promise<Input[]> {
  const { values, isExcluded, reporter, rules } = invocation
  const paths = pathsOf(invocation)
  if (paths.length === 0) {
    if (values.stdinPath === undefined)
      throw invalidOption('name files or folders; "." is this one')
    paths.push('-')
  }
  const chosen = values.lang === undefined ? undefined : languageCalled(values.lang, rules)
  if (values.encoding !== undefined) await checkEncoding(values.encoding)
  const workspace = workspaceOf(invocation)
  const files = new Files(workspace)
  const shown = (path: string): string => withSlashes(files.spelled(path))

  function isWanted(path: string): boolean {
    const language = findLanguage({ path, rules })
    return !!language && (chosen ? language.name === chosen.name : takes(language))
  }

  async function expand(path: string): Promise<Input[]> {
    if (path === '-') return [{ path: shown(values.stdinPath ?? path), origin: 'stdin' }]
    const kind = kindOf(path)
    if (kind === 'file') return isExcluded(resolve(path), false) ? [] : [{ path, origin: 'named' }]
    if (kind === 'folder') {
      const found = (await workspace.list(path)).filter(isWanted)
      if (found.length === 0) reporter.warn(path, 'found no file to read in this folder')
      return found.map((each) => ({ path: each, origin: 'folder' }))
    }
    // A glob gives what the shell would have, so `--lang` holds for all that it matches.
    const { paths } = await matchGlob(path, workspace)
    const matched = paths.filter((each) => chosen || isWanted(each))
    if (matched.length > 0) return matched.map((each) => ({ path: shown(each), origin: 'glob' }))
    throw new TocsmithError('invalid-input', 'no file to read matches this pattern', { file: path })
  }

  const inputs = new Map<string, Input>()
  for (const path of paths) {
    try {
      for (const input of await expand(shown(path))) {
        const key = input.origin === 'stdin' ? '-' : resolve(input.path)
        if (!inputs.has(key) || input.origin === 'named') inputs.set(key, input)
      }
    } catch (error) {
      reporter.error(error)
    }
  }
  return [...inputs.values()]
}

/** A file that exists is meant literally, even if it is called `[id].md`. */
function kindOf(path: string): 'file' | 'folder' | 'glob' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file'
  } catch (error) {
    if (/[*?[{]|[+@!]\(/.test(path)) return 'glob'
    throw systemError(error, 'read', path)
  }
}
