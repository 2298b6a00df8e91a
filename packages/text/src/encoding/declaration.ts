/** The standard promises only the first 1,024 bytes, but browsers read on through the head. */
const REACH = 65_536

/** A comment's start, something else in angle brackets, or a tag: a `>` in quotes does not end it. */
const markup = /<!--|<[!?][^>]*|<(\/?[a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"|'[^']*')?)*/gi

/** The encoding labels that the start of an HTML or XML text declares, the strongest first. */
export function* declaredLabels(text: string, rules: 'html' | 'xml'): Generator<string> {
  const head = text.slice(0, REACH)
  if (rules === 'html') yield* metaLabels(head)
  const xml = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)
  if (xml) yield xml[1]!
}

function* metaLabels(head: string): Generator<string> {
  const tags = new RegExp(markup)
  for (let match; (match = tags.exec(head));) {
    const [tag] = match
    const name = match[1]?.toLowerCase() ?? ''
    if (name === 'body') break
    const label = name === 'meta' && labelOf(tag)
    if (label) yield label
    const holdsText = /^(script|style|textarea|title)$/.test(name) && !tag.endsWith('/')
    if (!holdsText && tag !== '<!--') continue
    const closing = new RegExp(holdsText ? `</${name}` : '-->', 'gi')
    closing.lastIndex = match.index + 2
    const close = closing.exec(head)
    if (!close) break
    tags.lastIndex = close.index
  }
}

/** The two spellings that nearly every page has, which need no reading of attributes. */
const usualMeta =
  /^<meta (?:charset="|http-equiv="content-type" content="text\/html; charset=)([\w-]+)" ?\/?$/i

function labelOf(meta: string): string | undefined {
  const usual = usualMeta.exec(meta)
  if (usual) return usual[1]
  if (!/charset/i.test(meta)) return undefined
  const attributes = new Map<string, string>()
  for (const [, name, ...values] of meta.matchAll(
    /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g,
  )) {
    const key = name!.toLowerCase()
    if (!attributes.has(key)) attributes.set(key, values.join(''))
  }
  if (attributes.has('charset')) return attributes.get('charset')!.replace(/\/$/, '')
  if (attributes.get('http-equiv')?.toLowerCase() !== 'content-type') return undefined
  return /charset\s*=\s*["']?([^\s"';]+)/i.exec(attributes.get('content') ?? '')?.[1]
}
