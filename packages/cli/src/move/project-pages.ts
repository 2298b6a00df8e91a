// The pages whose links may have to follow a move.
import { dirname, resolve } from 'node:path'
import { isAnyPage } from '@tocsmith/formats/internal'
import { nameIn, shownPath } from '@tocsmith/site/internal'
import { identityOf, topOf } from '@tocsmith/site/internal/node'
import { uniqueBy, type Document } from '@tocsmith/text'
import { readQuietly } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs, type Input } from '../files/find.js'
import { forOtherFiles } from '../files/linking-files.js'
import type { Source } from '../files/source.js'
import type { Invocation } from '../invocation/invocation.js'

/** The top of the repository that has `path`. Without one, the working folder or the site's. */
export async function projectOf(path: string, { sites }: Invocation): Promise<string> {
  const folder = dirname(resolve(path))
  const own = (await sites.siteOf(path)).root ?? folder
  const project = topOf(folder) ?? (nameIn(resolve('.'), own) === undefined ? own : '.')
  return shownPath(project)
}

/** The pages under `--links`, or else in the project of each of `paths`. */
export async function findPages(paths: string[], invocation: Invocation): Promise<Input[]> {
  const projects = await Promise.all(paths.map((path) => projectOf(path, invocation)))
  const operands = invocation.values.links ?? [...new Set(projects)]
  return findInputs({ ...forOtherFiles(invocation), operands }, isAnyPage)
}

export function isSymbolic({ path }: Input): boolean {
  return identityOf(path) !== resolve(path)
}

/** Read each page once, by its own name rather than that of a symbolic link. */
export async function eachPage(
  inputs: Input[],
  invocation: Invocation,
  handle: (source: Source, document: Document) => Promise<void>,
): Promise<void> {
  const ordered = [...inputs.filter((each) => !isSymbolic(each)), ...inputs.filter(isSymbolic)]
  const pages = uniqueBy(ordered, ({ path }) => identityOf(path))
  await eachSource(pages, forOtherFiles(invocation), async (source) => {
    await handle(source, await readQuietly(source, invocation))
  })
}
