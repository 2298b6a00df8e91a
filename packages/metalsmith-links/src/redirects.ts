// Carries tocsmith.redirects.json into the files of a build.
import { readFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { memoryWorkspace, planForwarding, REDIRECT_FILE, Sites } from '@tocsmith/site/internal'
import { decode, systemError } from '@tocsmith/site/internal/node'
import type Metalsmith from 'metalsmith'

/** The text of the file in Metalsmith's directory, if there is one. */
export async function readRedirects(metalsmith: Metalsmith): Promise<string | undefined> {
  try {
    return (await decode(await readFile(metalsmith.path(REDIRECT_FILE)), REDIRECT_FILE)).text
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw systemError(error, 'read', REDIRECT_FILE)
  }
}

export async function applyRedirects(
  text: string,
  built: Metalsmith.Files,
  metalsmith: Metalsmith,
  script?: string,
): Promise<void> {
  const path = metalsmith.path(REDIRECT_FILE)
  const redirects = await new Sites(memoryWorkspace([[path, text]])).redirectsOf(path)
  const root = metalsmith.destination()
  const names = new Map(Object.keys(built).map((name) => [join(root, name), name]))
  const open = (file: string): ReturnType<typeof decode> =>
    decode(built[names.get(file)!]!.contents, names.get(file)!, { declared: 'html' })
  const workspace = {
    ...memoryWorkspace([...names.keys()].map((file) => [file, ''])),
    read: async (file: string) => (await open(file)).text,
  }

  const { changes, idle } = await planForwarding(redirects, { workspace, root, open }, script)
  for (const [file, bytes] of changes) {
    const name = names.get(file) ?? relative(root, file)
    if (!bytes) delete built[name]
    else if (names.has(file)) built[name]!.contents = Buffer.from(bytes)
    else built[name] = { contents: Buffer.from(bytes) }
  }
  const debug = metalsmith.debug('metalsmith-links')
  for (const { line, reason } of idle) debug.warn('%s:%d: %s', REDIRECT_FILE, line, reason)
}
