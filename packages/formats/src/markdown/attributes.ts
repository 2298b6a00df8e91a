/** One of `#id`, `.class`, `key=value` and Pandoc's `-`, with the spaces after it. */
const attribute = /(?:#([^\s{}]+)|\.[^\s{}]+|[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s{}]*)|-)(?:\s+|$)/gy

/** Read what stands in the braces of `{#id .class}` or `{: #id}`, if it is a list of attributes. */
export function readAttributes(inside: string): { id?: string } | undefined {
  const list = inside.replace(/^:/, '').trim()
  let id: string | undefined
  let length = 0
  for (const match of list.matchAll(attribute)) {
    id = match[1] ?? id
    length += match[0].length
  }
  return list && length === list.length ? { id } : undefined
}
