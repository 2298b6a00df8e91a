// From a link's path to a file.
import { relative, resolve, sep } from 'node:path'
import { Files } from '../files.js'
import { isSameButForCase } from '../paths.js'
import { causes, unknown, type Found, type Location, type Missing, type Unknown } from './site.js'

/** No file has a longer path, and each step of one costs a look-up. */
const MAX_PATH = 4096

/** The first of `names` that is a file under one of `folders`. The names have forward slashes. */
export function firstFile(
  files: Files,
  folders: readonly string[],
  names: readonly string[],
): Found | Unknown | undefined {
  for (const name of names) {
    if (name.length > MAX_PATH || name.includes('\0')) continue
    for (const folder of folders) {
      const path = resolve(folder, `./${name}`)
      const kind = files.kindOf(path, folder)
      if (kind === 'file') return { outcome: 'found', path, name }
      if (kind === 'unknown') return unknown(causes.unreadable)
    }
  }
  return undefined
}

/** The path of a link to `file`, in the letter case of the file that it nearly names. */
export function caseRepair(
  files: Files,
  link: string,
  file: string,
  from: string,
): string | undefined {
  const real = file.length > MAX_PATH ? undefined : files.inOtherCase(file, from)
  if (!real || real === file) return undefined
  const right = relative(from, real).split(sep)
  const steps = link.split('/')
  // The last steps of the two are the same but for their case.
  for (let index = steps.length - 1; index >= 0 && right.length > 0; index--) {
    if (steps[index] === '') continue
    const step = right.pop()!
    if (!isSameButForCase(step, steps[index]!)) break
    steps[index] = step
  }
  const repaired = steps.join('/')
  return repaired === link ? undefined : repaired
}

/** The link with this `path` misses `file`. Git's ignoring that file means that a build makes it. */
export async function missingFile(
  files: Files,
  link: string,
  file: string,
  from: string,
  isPage: boolean,
): Promise<Location> {
  const repair = caseRepair(files, link, file, from)
  const { isIgnored } = files.workspace
  if (!repair && (await isIgnored?.(file)) && !(await isIgnored?.(from)))
    return unknown(causes.built)
  return { outcome: 'missing', target: file, noun: 'file', isPage, repair } satisfies Missing
}
