// Installs code-server, which is VS Code in a browser, unless it is installed already. Its own
// install script downloads programs from outside the registry, so this does the parts that are
// needed. The three native modules are compiled, with the headers that came with Node.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from '../tools.js'

const here = import.meta.dirname
const lock = join(here, 'package-lock.json')
const installedLock = join(here, 'node_modules/.installed-lock.json')
const vscode = join(here, 'node_modules/code-server/lib/vscode')

function npm(cwd, ...args) {
  const nodedir = join(process.execPath, '../..')
  const env = { npm_config_nodedir: nodedir, npm_config_build_from_source: 'true', JOBS: 'max' }
  const flags = ['--no-audit', '--no-fund', '--loglevel', 'error']
  execFileSync('npm', [...args, ...flags], {
    cwd,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  })
}

/** VS Code finds the files of a workspace with ripgrep. The system's stands in for a download. */
function linkRipgrep() {
  const bin = join(vscode, 'node_modules/@vscode/ripgrep/bin')
  if (existsSync(join(bin, 'rg'))) return
  const program = findProgram('rg')
  if (!program) throw new Error('VS Code needs ripgrep, and "rg" is not on the PATH')
  mkdirSync(bin, { recursive: true })
  symlinkSync(program, join(bin, 'rg'))
}

if (!existsSync(installedLock) || !readFileSync(installedLock).equals(readFileSync(lock))) {
  npm(here, 'ci', '--ignore-scripts')
  npm(here, 'rebuild', 'argon2')
  npm(vscode, 'install', '--ignore-scripts', '--omit=dev')
  npm(vscode, 'rebuild', 'native-watchdog', '@vscode/spdlog')
  copyFileSync(lock, installedLock)
}
linkRipgrep()
