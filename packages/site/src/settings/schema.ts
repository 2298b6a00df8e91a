// The command's build.js runs this, and writes the result as schema.json.
import { URL_START, type Option } from './option.js'
import { rulesSchema } from './rules-schema.js'
import { sectionNames, settingsOf, type SectionName } from './table.js'

/** The JSON Schema of tocsmith.config.json. */
export function configSchema(): object {
  const own = sectionNames.map((name) => [
    name,
    { description: `Settings for "tocsmith ${name}" alone.`, ...levelSchema(name) },
  ])
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tocsmith.config.json',
    ...levelSchema(undefined, { $schema: { type: 'string' }, ...Object.fromEntries(own) }),
  }
}

function levelSchema(section: SectionName | undefined, others = {}): object {
  const settings = Object.entries(settingsOf(section)).map(([name, option]) => [
    name,
    { description: option.help, default: option.default, ...valueSchema(option) },
  ])
  const properties = { ...Object.fromEntries(settings), ...others }
  return { type: 'object', properties, additionalProperties: false }
}

function valueSchema({ type, choices }: Option): object {
  const string = { type: 'string', ...(choices && { enum: choices }) }
  return {
    boolean: { type },
    integer: { type, minimum: 1 },
    string,
    path: string,
    url: { ...string, pattern: URL_START },
    pattern: string,
    list: { type: 'array', items: string },
    rules: rulesSchema,
  }[type]
}
