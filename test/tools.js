// Some tests need a program that npm cannot install: a browser, an editor, a peer as an oracle.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of the first of `names` that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** A Python that can import `module`. The system's may have it where the first on PATH does not. */
export function findPython(module) {
  return ['python3', '/usr/bin/python3'].find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  )
}

/**
 * For `describe.skipIf(isMissing('pandoc', path))`. Says what is skipped; where every tool is
 * meant to be installed (TOCSMITH_NO_SKIPS, as .ci/run sets), a missing one is a failure.
 */
export function isMissing(name, found) {
  if (found) return false
  if (process.env.TOCSMITH_NO_SKIPS) throw new Error(`${name} is needed, and was not found`)
  process.stderr.write(`Skipping the tests that need ${name}: it was not found.\n`)
  return true
}
