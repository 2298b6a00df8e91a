import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

export { run, writeFiles } from './run.js'

/** A folder outside the checkout, where none of the workspace's packages can be found. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tocsmith-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Installs wait on the registry, whose speed is not ours. */
export const INSTALL_TIMEOUT = 900_000
