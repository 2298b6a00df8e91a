import { dirname, resolve } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import { checkConfig, layersOf, type IsFlag } from '../settings/config.js'
import { parseJson } from '@tocsmith/text'
import type { Layer } from '../settings/layers.js'
import type { SectionName } from '../settings/table.js'
import { readText } from './read.js'

/** Check the whole file at `path`, and return what it says to one command. */
export async function readConfig(
  path: string,
  section: SectionName,
  isFlag?: IsFlag,
): Promise<Layer[]> {
  try {
    const config = await checkConfig(parseJson(await readText(path)), isFlag)
    return layersOf(config, section, dirname(resolve(path)))
  } catch (error) {
    throw inFile(path, error)
  }
}
