// Paths of files, in the forms that links and messages need.
import { relative, sep } from 'node:path'

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/')
}

/** The way from `folder` to `path`, with forward slashes. It is empty for the folder itself. */
export function wayFrom(folder: string, path: string): string {
  return withSlashes(relative(folder, path))
}

/** A path as messages show it: from the working folder, with forward slashes. */
export function shownPath(path: string): string {
  return wayFrom('.', path) || '.'
}

/** Whether two names differ at most in letter case, or in how their accents are encoded. */
export function isSameButForCase(one: string, other: string): boolean {
  return one.normalize().toLowerCase() === other.normalize().toLowerCase()
}
