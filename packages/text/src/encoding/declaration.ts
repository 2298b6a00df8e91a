/** The standard promises only the first 1,024 bytes, but browsers read on through the head. */
const REACH = 65_536

/** The encoding labels that the start of an HTML or XML text declares, the strongest first. */
export function* declaredLabels(text: string): Generator<string> {
  const head = text.slice(0, REACH)
  const tags = /<!--|<(meta|body|script|style|textarea|title)(?=[\s/>])[^>]*/gi
  for (let match; (match = tags.exec(head));) {
    const name = match[1]?.toLowerCase()
    if (name === 'body') break
    if (name === 'meta') {
      const label = labelOf(match[0])
      if (label) yield label
    } else if (!match[0].endsWith('/')) {
      const closing = new RegExp(name ? `</${name}` : '-->', 'gi')
      closing.lastIndex = match.index + 2
      if (!closing.test(head)) break
      tags.lastIndex = closing.lastIndex
    }
  }
  const xml = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)
  if (xml) yield xml[1]!
}

function labelOf(meta: string): string | undefined {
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
