// regexpOutline's setting. That extension passes over keys that it does not know, and has other
// defaults than our rule sets, so a value that works there is translated before it is checked.
import { isObject, messageOf } from '@tocsmith/core/internal'
import { checkRules, type OutlineOptions } from '@tocsmith/formats/internal'

export type RuleSet = NonNullable<OutlineOptions['rules']>[number]

export interface RegexpOutline {
  /** The end of the paths that it is for, in this letter case. It may be empty, or name a folder. */
  ending: string
  set: RuleSet
  showTOF: boolean
  showEOF: boolean
}

/** `warn` hears of each set or rule that is at fault and left out. The others work. */
export async function readRegexpOutline(
  setting: unknown,
  warn: (message: string) => void,
): Promise<RegexpOutline[]> {
  let sets
  try {
    sets = typeof setting === 'string' ? JSON.parse(setting.trim() || '[]') : (setting ?? [])
  } catch (error) {
    warn(`it is not JSON: ${messageOf(error)}`)
    return []
  }
  const outlines = []
  for (const [index, set] of [sets].flat().entries()) {
    outlines.push(await toOutline(set, index, warn))
  }
  return outlines.filter((outline) => outline !== undefined)
}

async function toOutline(
  given: unknown,
  index: number,
  warn: (message: string) => void,
): Promise<RegexpOutline | undefined> {
  const fields = (isObject(given) ? given : {}) as Record<string, unknown>
  const { ext, bullets, rules, showTOF = true, showEOF = true } = fields
  const list = bullets ?? rules
  if (typeof ext !== 'string' || !Array.isArray(list)) {
    warn(`rule set ${index + 1} needs an "ext", and an array of "rules" or "bullets"`)
    return undefined
  }
  const name = 'regexpOutline'
  const sound = []
  for (const [at, item] of list.entries()) {
    const written = bullets ? { level: at + 1, format: `^${item}(.+)$` } : item
    const { level, format, nameIdx, detail } = written ?? {}
    const rule = { level, format, nameIdx, detail: detail ? String(detail) : undefined }
    try {
      await checkRules({ rules: [{ name, rules: [rule] }] })
      sound.push(rule)
    } catch (error) {
      const cause = messageOf(error).replace(/^.*?rule 1: /, '')
      warn(`rule set "${ext}": rule ${at + 1}: ${cause}`)
    }
  }
  // A set must have a rule, and this one matches nothing.
  const set = { name, rules: sound.length > 0 ? sound : [{ level: 1, format: '(?!)' }] }
  return { ending: ext, set, showTOF: !!showTOF, showEOF: !!showEOF }
}
