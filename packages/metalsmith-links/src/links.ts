import { readFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { checkOptions } from '@tocsmith/core/adapter'
import { REDIRECT_FILE } from '@tocsmith/site/internal'
import { buildChecks, bytesWorkspace, finishBuild } from '@tocsmith/site/internal/build'
import type { BuildOptions, BuildOutput } from '@tocsmith/site/internal/build'
import { decode, systemError } from '@tocsmith/site/internal/node'
import type Metalsmith from 'metalsmith'

export type LinksOptions = BuildOptions

/**
 * Apply tocsmith.redirects.json, and fail the build if its HTML has a dead internal link. `true`, as
 * in metalsmith.json, is no options.
 */
export function links(options?: LinksOptions | true): Metalsmith.Plugin {
  const settings = checkOptions<LinksOptions>(options === true ? {} : options, buildChecks)

  return async function links(built, metalsmith) {
    const debug = metalsmith.debug('metalsmith-links')
    const output = outputOf(built, metalsmith.destination())
    const path = metalsmith.path(REDIRECT_FILE)
    const text = await readRedirects(path)
    const logger = {
      info: (message: string) => debug('%s', message),
      warn: (message: string) => debug.warn('%s', message),
    }
    await finishBuild(output, text === undefined ? undefined : { path, text }, { logger }, settings)
  }
}

function outputOf(built: Metalsmith.Files, root: string): BuildOutput {
  const names = new Map(Object.keys(built).map((name) => [join(root, name), name]))
  const bytesOf = (path: string): Buffer => built[names.get(path)!]!.contents
  return {
    root,
    workspace: bytesWorkspace(
      Object.fromEntries([...names.keys()].map((path) => [path, bytesOf(path)])),
    ),
    bytesOf,
    save(path, bytes) {
      const name = names.get(path) ?? relative(root, path)
      if (!bytes) delete built[name]
      else if (names.has(path)) built[name]!.contents = Buffer.from(bytes)
      else built[name] = { contents: Buffer.from(bytes) }
    },
  }
}

/** The text of the file, if there is one. */
async function readRedirects(path: string): Promise<string | undefined> {
  try {
    return (await decode(await readFile(path), REDIRECT_FILE)).text
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw systemError(error, 'read', REDIRECT_FILE)
  }
}
