import { isAbsolute, resolve } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import type { RuleSet } from '@tocsmith/markups'
import { checkRuleSets } from '@tocsmith/markups/rules'
import { parseJson } from '@tocsmith/text'
import { shownPath } from '../paths.js'
import type { Layer } from '../settings/layers.js'
import { readText } from './read.js'

/** The rule sets of all layers, strongest first. A name is taken by the first set that has it. */
export async function loadRules(layers: readonly Layer[]): Promise<RuleSet[]> {
  const sets: RuleSet[] = []
  for (const { values, folder } of layers.toReversed()) {
    for (const item of values.rules ?? []) {
      if (typeof item !== 'string') sets.push(item)
      else sets.push(...(await readRules(locate(item, folder))))
    }
  }
  const names = sets.map(({ name }) => name?.toLowerCase())
  return sets.filter((_, index) => !names[index] || names.indexOf(names[index]) === index)
}

/** The path as errors should show it. */
function locate(path: string, folder: string): string {
  return isAbsolute(path) ? path : shownPath(resolve(folder, path))
}

async function readRules(path: string): Promise<RuleSet[]> {
  try {
    const value = parseJson(await readText(path))
    // regexpOutline's setting is JSON inside a JSON string.
    const sets = [typeof value === 'string' ? parseJson(value) : value].flat()
    checkRuleSets(sets)
    return sets as RuleSet[]
  } catch (error) {
    throw inFile(path, error)
  }
}
