import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { Values } from './options.js'

/** The configuration file that the flags name, or else the nearest at or above `start`. */
export function findConfig(
  { config, noConfig }: Values,
  start = process.cwd(),
): string | undefined {
  if (noConfig) return undefined
  if (config !== undefined) return config
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, 'tocsmith.config.json')
    if (existsSync(path)) return relative('', path)
    if (folder === dirname(folder)) return undefined
  }
}
