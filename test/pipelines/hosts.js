// Each folder of hosts/ locks packages that can be installed together.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../install/run.js'

/** Installs hosts/NAME unless it is up to date, and gives its folder. */
export async function installHosts(name) {
  const folder = join(import.meta.dirname, 'hosts', name)
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const installed = join(folder, 'node_modules/.installed-lock')
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lock) return folder

  await run(folder, 'npm', 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund')
  // Astro 7 needs a newer Node, which the install script of the package `node` fetches.
  if (existsSync(join(folder, 'node_modules/node'))) await run(folder, 'npm', 'rebuild', 'node')
  writeFileSync(installed, lock)
  return folder
}
