import { join } from 'node:path'
import { candidatesOf, percentDecode } from '@tocsmith/formats/internal'
import { Files } from '../files.js'
import { countIn } from '../maps.js'
import { firstFile } from './look-up.js'

/** Deeper base paths are rare, and each further step makes a false find likelier. */
const MAX_STEPS = 4

/**
 * The base path that a built site was made for, as the links from the root on its home page and on
 * `page` show it: nearly all start with the same folders, which it lacks, and work without them.
 */
export async function basePathOf(
  files: Files,
  root: string,
  page: string,
): Promise<string | undefined> {
  const texts = await Promise.all([join(root, 'index.html'), page].map((path) => files.read(path)))
  const written = texts.join('').matchAll(/\s(?:href|src)=["']?(\/(?!\/)[^\s"'<>#?]*)/gi)
  const paths = [...new Set([...written].map((match) => percentDecode(match[1]!)))].filter(
    (path) => path !== '/',
  )
  const exists = (path: string): boolean => !!firstFile(files, [root], candidatesOf(path, true))
  const missing = paths.filter((path) => !exists(path))

  const votes = new Map<string, number>()
  for (const path of missing) {
    const steps = path.split('/')
    for (let count = 1; count <= MAX_STEPS && count < steps.length; count++) {
      const base = `${steps.slice(0, count + 1).join('/')}/`
      if (exists(`/${path.slice(base.length)}`)) countIn(votes, base)
    }
  }
  const [base, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? []
  const direct = paths.length - missing.length
  return count >= 2 && count > 2 * direct ? base : undefined
}
