import type { Format } from '@tocsmith/text'
import { lineFormat } from '../line-format.js'
import { Engine } from './engine.js'
import { compileStates, type InternalRule } from './machine.js'

const enter = (regex: RegExp, state: string): InternalRule => ({
  regex,
  nesting: 'enter',
  switch_state: state,
})
const leave = (regex: RegExp): InternalRule => ({ regex, nesting: 'leave' })
const named = (outline: string, regex: RegExp): InternalRule => ({ regex, outline, group_index: 1 })
const leaf = (rule: InternalRule): InternalRule => ({ ...rule, children: false })

const heading = leaf(named('heading', /%%([^\s%](?:[^%]*[^\s%])?)%%/))
const comments = { line: enter(/\/\//, 'line'), block: enter(/\/\*/, 'block') }
const strings = { string: enter(/"/, 'string'), raw: enter(/"""/, 'raw') }
const braces = {
  open: { ...enter(/\{/, 'default'), depth_delta: 1 },
  close: { ...leave(/\}/), depth_delta: -1 },
}

const wren = {
  default: {
    ...comments,
    ...strings,
    ...braces,
    class: { ...enter(/\bclass\s+(\w+)/, 'head'), outline: 'class', group_index: 1 },
    function: named('function', /\bvar\s+(\w+)\s*=\s*(?:Fn|Fiber)\.new\s*\{/),
  },
  head: { ...comments, open: { regex: /\{/, depth_delta: 1, switch_state: 'members' } },
  // Outside parentheses and bodies, every word or operator in a class is a member's name.
  members: {
    ...comments,
    ...strings,
    ...braces,
    parameters: enter(/\(/, 'parentheses'),
    attribute: /#!?\s*\w+(?:\s*=\s*[-\w.]*)?/,
    getter: named('property', /\b(\w+)/),
    setter: named('property', /\b(\w+=)/),
    method: named('function', /\b(\w+)(?=\s*\()/),
    operator: named('function', /(\.\.\.?|[<>=!]=|<<|>>|[-+*/%<>!&|^~]|\[[\w\s,]*\]=?)/),
    foreignProperty: leaf(named('property', /\bforeign\s+(?:static\s+)?(?!static\b)(\w+=?)/)),
    foreignMethod: leaf(named('function', /\bforeign\s+(?:static\s+)?(\w+)\s*\(/)),
    modifier: /\b(?:construct|foreign|static)\b/,
  },
  parentheses: { ...comments, ...strings, open: enter(/\(/, 'parentheses'), close: leave(/\)/) },
  string: { escape: /\\./, interpolation: enter(/%\(/, 'parentheses'), close: leave(/"/) },
  raw: { close: leave(/"""/) },
  line: { heading, close: leave(/$/) },
  block: { heading, open: comments.block, close: leave(/\*\//) },
}

export function wrenFormat(): Format {
  const machine = compileStates(wren)
  return lineFormat((emit) => new Engine(machine, emit))
}
