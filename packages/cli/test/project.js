// A scratch folder of files, and the built command run in it as a process.
import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const bin = join(import.meta.dirname, '../dist/bin.js')

export const markers = '<!-- toc -->\n<!-- tocstop -->\n'

/** Resolves to `{code, signal, stdout, stderr, bytes}` when `child` has ended. */
export function ended(child) {
  const [out, err] = [[], []]
  child.stdout?.on('data', (chunk) => out.push(chunk))
  child.stderr?.on('data', (chunk) => err.push(chunk))
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      const bytes = Buffer.concat(out)
      resolve({ code, signal, stdout: `${bytes}`, stderr: `${Buffer.concat(err)}`, bytes })
    })
  })
}

export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tocsmith-cli-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const at = (name) => join(folder, name)
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true })
    writeFileSync(at(name), contents)
  }

  /** `args` is an array, or words in a string. `command` is what goes before them. */
  function start(args, { input = '', env, cwd = '.', command = [process.execPath, bin] } = {}) {
    const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args
    const [program, ...rest] = [...command, ...words]
    const child = spawn(program, rest, { cwd: at(cwd), env: { PATH: process.env.PATH, ...env } })
    // The command may end without reading its input.
    child.stdin.on('error', () => {}).end(input)
    return child
  }

  const run = (args, options) => ended(start(args, options))
  return {
    at,
    start,
    run,
    json: async (args, options) => JSON.parse((await run(args, options)).stdout),
    read: (name) => readFileSync(at(name), 'utf8'),
    bytes: (name) => readFileSync(at(name)),
    list: (name = '.') => readdirSync(at(name)).sort(),
  }
}
