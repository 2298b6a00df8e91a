// The parts of markdown-it that the plugin uses, so that our types compile without it.

export interface Token {
  type: string
  tag: string
  /** 1 opens an element, and -1 closes one. */
  nesting: number
  /** How many elements are open around it. */
  level: number
  content: string
  children: Token[] | null
  attrs: [name: string, value: string | number][] | null
  /** Its first line and the one after its last, counted from 0. */
  map: [number, number] | null
  attrSet(name: string, value: string): void
}

export interface CoreState {
  tokens: Token[]
  env?: Record<string, unknown>
  inlineMode: boolean
  Token: new (type: string, tag: string, nesting: 0) => Token
}

export interface BlockState {
  src: string
  line: number
  blkIndent: number
  /** By line: where it starts and ends, and its indentation in characters and in columns. */
  bMarks: number[]
  eMarks: number[]
  tShift: number[]
  sCount: number[]
  md: { options: { html?: boolean } }
  push(type: string, tag: string, nesting: 0): Token
}

export type BlockRule = (state: BlockState, line: number, end: number, silent: boolean) => boolean

export interface MarkdownIt {
  core: { ruler: { push(name: string, rule: (state: CoreState) => void): void } }
  block: {
    ruler: {
      before(other: string, name: string, rule: BlockRule, options: { alt: string[] }): void
    }
  }
  renderer: {
    rules: Record<string, unknown>
    renderInline(tokens: Token[], options: object, env: unknown): string
  }
  options: object
}

export function attributeOf({ attrs }: Token, name: string): string | undefined {
  return attrs?.find(([key]) => key === name)?.[1].toString()
}

export function createToken(state: CoreState, type: string, content: string): Token {
  const token = new state.Token(type, '', 0)
  token.content = content
  return token
}
