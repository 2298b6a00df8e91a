// build.js runs this, and writes the result as schema.json.
import { commands, type Command } from '../commands/commands.js'
import { configurableCommands, settingsOf } from './config.js'
import type { Option } from './options.js'
import { rulesSchema } from './rules-schema.js'

/** The JSON Schema of tocsmith.config.json. */
export function configSchema(): object {
  const sections = configurableCommands().map((command) => [
    command.name,
    { description: `Settings for "tocsmith ${command.name}" alone.`, ...levelSchema([command]) },
  ])
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tocsmith.config.json',
    ...levelSchema(commands, { $schema: { type: 'string' }, ...Object.fromEntries(sections) }),
  }
}

function levelSchema(users: readonly Command[], others = {}): object {
  const settings = Object.entries(settingsOf(users)).map(([name, option]) => [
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
    pattern: string,
    list: { type: 'array', items: string },
    rules: rulesSchema,
  }[type]
}
