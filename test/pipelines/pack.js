// Runs once before the tests: packs tocsmith, and installs the tarball as a user would.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'
import { run, writeFiles } from '../install/run.js'

/** Packs the built checkout and installs it under `folder`. Gives the installed package's path. */
export async function installPacked(folder) {
  // `prepare` would rebuild dist/, which is already built.
  const tarball = await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder)
  writeFiles(folder, { 'package.json': { private: true } })
  // A shallow install has its dependencies inside it, so it can be copied into any site.
  const flags = ['--install-strategy=shallow', '--prefer-offline', '--no-audit', '--no-fund']
  await run(folder, 'npm', 'install', ...flags, join(folder, tarball.trim()))
  return join(folder, 'node_modules/tocsmith')
}

export default async function pack(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tocsmith-packed-')))
  project.provide('packed', await installPacked(folder))
  return () => rmSync(folder, { recursive: true })
}
