import { checkOutlineDepth } from '@tocsmith/core/internal'
import { copy, type LineReader, type SourceHeading } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import type { Emit } from '../line-format.js'
import { Blocks } from './blocks.js'
import type { Gate } from './gates.js'
import type { Machine, Rule } from './machine.js'

export interface RuleHeading extends SourceHeading {
  /** The machine's own depth, and the text with its white space. */
  matched: { depth: number; text: string }
}

/** A rule's next match is kept until reading passes it, or a long line would be quadratic. */
interface Search {
  rule: Rule
  /** The line that `match` and `floor` are about. */
  line: number
  match: RegExpExecArray | null
  /** The rule may not match before this. It is how one that takes no text cannot loop. */
  floor: number
}

interface State {
  searches: Search[]
  /** The rules that are just `$`. */
  enders: Rule[]
  gates: Gate[]
}

/** One run of a machine over one text. */
export class Engine implements LineReader {
  readonly #emit: Emit
  readonly #byLine: boolean
  readonly #states = new Map<string, State>()
  readonly #blocks = new Blocks()
  /** What `parent_type` and `ends` see. Unlike a block, a parent outlasts its closing bracket. */
  readonly #parents: { rule: Rule; depth: number }[] = []
  readonly #entered: State[] = []
  #state: State
  #depth = 0
  #line = 0

  constructor({ states, byLine }: Machine, emit: Emit) {
    for (const [name, { rules, gates }] of states) {
      const searches = rules.map((rule) => ({ rule, line: 0, match: null, floor: 0 }))
      const enders = rules.filter(({ pattern }) => pattern.source === '$')
      this.#states.set(name, { searches, enders, gates })
    }
    this.#state = this.#states.get('default')!
    this.#byLine = byLine
    this.#emit = emit
  }

  line(text: string, number: number): void {
    this.#line = number
    if (!this.#mayMatch(text)) return
    for (let position = 0, search; (search = this.#choose(text, position));) {
      const { rule } = search
      const match = search.match!
      const start = rule.pattern.startOf(match)
      const found = rule.pattern.textOf(match)
      if (this.#byLine) return this.#emit(this.#toHeading(rule, found, start, rule.depthSet!))
      this.#apply(rule, found, start)
      search.floor = match.index + 1
      position = Math.max(match.index, start + found.length)
      if (position < text.length) continue
      // A comment's sign may be the last thing on its line, and `$` must still end the comment.
      const last = found && this.#state.enders.findLast((rule) => this.#applies(rule))
      if (last) this.#apply(last, '', text.length)
      return
    }
  }

  end(): void {
    this.#blocks.descend(-Infinity, this.#line)
  }

  /** Rule out what the gates can, and tell whether any rule is left. */
  #mayMatch(text: string): boolean {
    const { searches, gates } = this.#state
    let left = searches.length
    for (const { regex, members } of gates) {
      if (regex.test(text)) continue
      if ((left -= members.length) === 0) break
      for (const index of members) {
        searches[index]!.line = this.#line
        searches[index]!.match = null
      }
    }
    return left > 0
  }

  /** The earliest match, then the longest, then that of the last rule. */
  #choose(text: string, position: number): Search | undefined {
    let best: Search | undefined
    let bestIndex = Infinity
    let bestLength = 0
    for (const search of this.#state.searches) {
      if (!this.#applies(search.rule)) continue
      const match = this.#next(search, text, position)
      if (!match || match.index > bestIndex) continue
      if (this.#byLine) return search
      if (match.index === bestIndex && match[0].length < bestLength) continue
      best = search
      bestIndex = match.index
      bestLength = match[0].length
    }
    return best
  }

  #next(search: Search, text: string, position: number): RegExpExecArray | null {
    if (search.line === this.#line) {
      position = Math.max(position, search.floor)
      if (!search.match || search.match.index >= position) return search.match
    } else {
      search.line = this.#line
      search.floor = 0
    }
    return (search.match = search.rule.pattern.find(text, position))
  }

  #applies({ parentKind }: Rule): boolean {
    return parentKind === undefined || parentKind === (this.#parents.at(-1)?.rule.kind ?? null)
  }

  #apply(rule: Rule, text: string, start: number): void {
    const before = this.#depth
    const depth = rule.depthSet ?? before + rule.depthDelta
    if (rule.depthDelta < 0 && !rule.kind) this.#blocks.descend(depth, this.#line)
    const parent = this.#parents.at(-1)
    if (parent && parent.depth >= depth && rule.ends.includes(parent.rule.name)) this.#parents.pop()
    if (rule.kind) this.#list(rule, text, start, depth)
    this.#depth = depth + rule.depthDeltaAfter
    if (rule.depthDeltaAfter < 0) this.#blocks.descend(this.#depth, this.#line)

    if (rule.nesting === 'enter') checkOutlineDepth(this.#entered.push(this.#state), this.#line)
    if (rule.nesting === 'leave') this.#state = this.#entered.pop() ?? this.#state
    if (rule.switchState !== undefined) this.#state = this.#states.get(rule.switchState)!
  }

  #list(rule: Rule, text: string, start: number, depth: number): void {
    const parents = this.#parents
    while (parents.length > 0 && parents.at(-1)!.depth >= depth) parents.pop()
    if (!rule.isLeaf) checkOutlineDepth(parents.push({ rule, depth }), this.#line)
    if (!text.trim()) return
    const heading = this.#toHeading(rule, text, start, depth)
    // A rule that raises the depth itself is its own opening bracket.
    this.#blocks.add(heading, depth, rule.isLeaf ? undefined : depth - Math.max(rule.depthDelta, 0))
    this.#emit(heading)
  }

  #toHeading({ kind, detail }: Rule, found: string, start: number, depth: number): RuleHeading {
    const matched = { depth, text: copy(found) }
    const text = toLabel(matched.text)
    return { level: depth, text, kind, detail, line: this.#line, column: start + 1, matched }
  }
}
