import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { named, type Grammar } from '../syntax/rule.js'

const grammar: Grammar = { name: 'bash', rules: { function_definition: named('function') } }

export const readShell: Reader = (text) => readWith(grammar, text)
