import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    const isJson = typeof contents !== 'string' && !Buffer.isBuffer(contents)
    writeFileSync(path, isJson ? JSON.stringify(contents) : contents)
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
