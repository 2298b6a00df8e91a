import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'

/** A folder outside the checkout, where none of the workspace's packages can be found. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tocsmith-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, typeof contents === 'string' ? contents : JSON.stringify(contents))
  }
}

/** Run a program as from a new shell: what `npm test` and Vitest put in the environment is gone. */
export function run(cwd, program, ...args) {
  const leaked =
    /^(npm_(package|lifecycle|command|config_(local_)?prefix)|node_(env|path)|init_cwd)/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !leaked.test(name)))
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(Object.assign(new Error(`${error.message}\n${stdout}`), { stdout }))
      else resolve(stdout)
    }).stdin.end()
  })
}

/** Installs wait on the registry, whose speed is not ours. */
export const INSTALL_TIMEOUT = 900_000
