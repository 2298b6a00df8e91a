// Programs as whole processes, in a scratch folder.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const tocsmith = join(import.meta.dirname, '../dist/cli/bin.js')

export const scratch = mkdtempSync(join(tmpdir(), 'tocsmith-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
)

/** It throws unless the exit code is one of `codes`. */
export function run([program, ...args], codes = [0]) {
  const options = { cwd: scratch, env, encoding: 'utf8', maxBuffer: Infinity }
  const { status, stdout, stderr } = spawnSync(program, args, options)
  if (!codes.includes(status)) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`)
  return { stdout, stderr }
}

export const node = (args, codes) => run([process.execPath, ...args], codes)

/** The milliseconds and the peak megabytes of one run of the command. */
export function costOf(args) {
  const peak = 'process.on("exit",()=>process._rawDebug("peak",process.resourceUsage().maxRSS))'
  const began = performance.now()
  const { stderr } = node([`--import=data:text/javascript,${peak}`, tocsmith, ...args], [0, 1])
  if (/^error/m.test(stderr)) throw new Error(stderr)
  return { time: performance.now() - began, memory: (/peak (\d+)/.exec(stderr)[1] * 1024) / 1e6 }
}

/** Make `folder` hold just `files`, which are `{name, contents}`. */
export function lay(folder, files) {
  rmSync(join(scratch, folder), { recursive: true, force: true })
  for (const { name, contents } of files) {
    const path = join(scratch, folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, contents)
  }
}
