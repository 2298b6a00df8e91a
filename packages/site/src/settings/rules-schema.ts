import { MAX_OUTLINE_DEPTH } from '@tocsmith/core/internal'
import type { LineRule, RuleSet, StateRule } from '@tocsmith/markups'

const text = { type: 'string', minLength: 1 }
const string = { type: 'string' }
const integer = { type: 'integer' }
const boolean = { type: 'boolean' }
const group = { type: 'integer', minimum: 0 }
const listOf = (items: object): object => ({ type: 'array', items, minItems: 1 })
const mapOf = (values: object): object => ({ type: 'object', additionalProperties: values })
const having = (...keys: string[]): object[] => keys.map((key) => ({ required: [key] }))

/** The compiler notices a key of `T` that is missing here. */
function record<T>(properties: Record<keyof T, object>, required: (keyof T)[] = []): object {
  return { type: 'object', properties, required, additionalProperties: false }
}

const lineRule = record<LineRule>(
  {
    level: { type: 'integer', minimum: 1, maximum: MAX_OUTLINE_DEPTH },
    format: string,
    flags: string,
    nameIdx: group,
    detail: string,
  },
  ['level', 'format'],
)

const stateRule = record<StateRule>(
  {
    regex: string,
    flags: string,
    group_index: group,
    outline: text,
    depth_delta: integer,
    depth_set: integer,
    depth_delta_after: integer,
    switch_state: string,
    parent_type: { anyOf: [text, { type: 'null' }] },
    children: boolean,
    ends: { type: 'array', items: text },
  },
  ['regex'],
)

const ruleSet = {
  ...record<RuleSet>({
    name: text,
    ext: { anyOf: [text, listOf(text)] },
    rules: listOf(lineRule),
    bullets: listOf(text),
    states: { ...mapOf(mapOf({ anyOf: [string, stateRule] })), required: ['default'] },
    showTOF: boolean,
    showEOF: boolean,
  }),
  anyOf: having('name', 'ext'),
  oneOf: having('rules', 'bullets', 'states'),
}

/** The JSON Schema of the configuration's `rules`. */
export const rulesSchema = { type: 'array', items: { anyOf: [text, ruleSet] } }
