// Writes a site's files into a scratch folder, and runs its generator there.
import { execSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

const packages = join(import.meta.dirname, 'node_modules')
const env = {
  ...process.env,
  PATH: join(packages, '.bin') + delimiter + process.env.PATH,
  // Vitest sets these two for itself, and Vite would take them up.
  BASE_URL: undefined,
  NODE_ENV: 'production',
  TZ: 'UTC',
  LC_ALL: 'C.UTF-8',
  ASTRO_TELEMETRY_DISABLED: '1',
  // Docusaurus would ask the registry for its newest version.
  NO_UPDATE_NOTIFIER: '1',
  DOCUSAURUS_NO_PERSISTENT_CACHE: '1',
  JEKYLL_NO_BUNDLER_REQUIRE: '1',
}

/** Gives the site's folder. Its `built` holds the result. */
export function build({ files, command }) {
  // Astro cannot load a package whose path has no folder in common with the site's.
  const cache = join(import.meta.dirname, '.cache')
  mkdirSync(cache, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(cache, 'site-')))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  symlinkSync(packages, join(folder, 'node_modules'))
  try {
    execSync(command, { cwd: folder, env, stdio: 'pipe', timeout: 300_000 })
  } catch (error) {
    throw new Error(`${command} failed in ${folder}:\n${error.stdout}`, { cause: error })
  }
  // It is checked outside this repository, as a site of its own.
  const result = realpathSync(mkdtempSync(join(tmpdir(), 'tocsmith-generator-')))
  cpSync(folder, result, { recursive: true })
  rmSync(folder, { recursive: true })
  return result
}
