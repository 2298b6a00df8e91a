import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { Values } from './options.js'

/** The configuration file that the flags name, or else the nearest at or above the working folder. */
export function findConfig({ config, noConfig }: Values): string | undefined {
  if (noConfig) return undefined
  if (config !== undefined) return config
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const path = join(folder, 'tocsmith.config.json')
    if (existsSync(path)) return relative('', path)
    if (folder === dirname(folder)) return undefined
  }
}
