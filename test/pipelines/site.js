// Builds a site with real hosts and the packed tocsmith, and checks what was built.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { writeFiles } from '../install/run.js'
import { installHosts } from './hosts.js'

/**
 * A site of `files`, which can import `tocsmith` and the packages of hosts/NAME. `packed` is the
 * installed tocsmith: in a test, `inject('packed')`. Call `remove` at the end.
 */
export async function createSite({ hosts, packed, files }) {
  const installed = await installHosts(hosts)
  // The site stands below the hosts' node_modules, so that Node finds them.
  mkdirSync(join(installed, '.cache'), { recursive: true })
  const folder = realpathSync(mkdtempSync(join(installed, '.cache', 'site-')))
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  const dependencies = { ...manifest.devDependencies, tocsmith: '*' }
  writeFiles(folder, { 'package.json': { type: 'module', dependencies }, ...files })
  cpSync(packed, join(folder, 'node_modules/tocsmith'), { recursive: true })

  const env = {
    ...process.env,
    PATH: join(installed, 'node_modules/.bin') + delimiter + process.env.PATH,
    // Vitest sets these for itself, and Vite would take them up.
    BASE_URL: undefined,
    NODE_ENV: undefined,
    NODE_PATH: undefined,
    NO_COLOR: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
  }
  const options = { cwd: folder, env, encoding: 'utf8', timeout: 600_000, maxBuffer: 2 ** 28 }

  /** Runs a command line in the site, whether it fails or not. */
  function attempt(command) {
    const { status, stdout, stderr } = spawnSync(command, { ...options, shell: true })
    return { status, stdout, output: stdout + stderr }
  }

  return {
    folder,
    attempt,
    /** Runs a command line that must succeed, and gives all that it printed. */
    run(command) {
      const { status, output } = attempt(command)
      if (status !== 0) throw new Error(`${command} failed:\n${output}`)
      return output
    },
    /** The errors that the packed `tocsmith check` finds in a built folder. */
    check(built, flags = '') {
      const command = `node node_modules/tocsmith/dist/cli/bin.js check ${built} ${flags} --json`
      const { status, stdout, output } = attempt(command)
      if (status !== 0 && status !== 1) throw new Error(`${command} failed:\n${output}`)
      return JSON.parse(stdout).filter(({ severity }) => severity === 'error')
    },
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write: (more) => writeFiles(folder, more),
    remove: () => rmSync(folder, { recursive: true }),
  }
}
