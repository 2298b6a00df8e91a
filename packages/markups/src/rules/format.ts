import { topLevel } from '@tocsmith/core/internal'
import type { Format, LineReader } from '@tocsmith/text'
import { lineFormat, type Emit } from '../line-format.js'
import { checkRuleSet } from './check.js'
import { Engine } from './engine.js'
import { compile } from './machine.js'
import type { RuleSet } from './rule-set.js'

export function ruleFormat(set: RuleSet): Format {
  checkRuleSet(set)
  const machine = compile(set)
  const lineReader = (emit: Emit): LineReader => {
    const engine = new Engine(machine, emit)
    return set.showTOF || set.showEOF ? withFileEnds(engine, set, emit) : engine
  }
  // The engine copies each text out of its chunk itself.
  return { ...lineFormat(lineReader), lineReader }
}

function withFileEnds(reader: LineReader, set: RuleSet, emit: Emit): LineReader {
  const level = set.rules ? topLevel(set.rules) : 1
  const entry = { level, kind: 'file', column: 1 }
  let last = 0
  return {
    line(text, line) {
      if (line === 1 && set.showTOF) emit({ ...entry, text: 'TOF', detail: 'top of file', line })
      reader.line(text, (last = line))
    },
    end() {
      reader.end()
      if (last === 0 || !set.showEOF) return
      // Contained, so that the last section keeps its last line.
      emit({ ...entry, text: 'EOF', detail: 'end of file', line: last, contained: true })
    },
  }
}
