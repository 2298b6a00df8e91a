// The `_redirects` file of Netlify, Cloudflare Pages and GitLab Pages.
import { percentDecode } from '@tocsmith/formats/internal'

export interface Redirect {
  /** A URL, which may have a fragment. */
  to: string
  /** It holds even where a file has the address. */
  isForced: boolean
  /** The host answers with "not found" or "gone". */
  isGone: boolean
}

export type Redirects = (address: string) => Redirect | undefined

interface Rule extends Redirect {
  pattern: RegExp
  names: string[]
}

export function readRedirects(text = ''): Redirects {
  const rules = text.split(/[\r\n]+/).flatMap(toRule)
  return (address) => {
    for (const rule of rules) {
      const match = rule.pattern.exec(address)
      if (!match) continue
      const valueOf = (name: string): string => match[rule.names.indexOf(name) + 1]!
      const to = rule.to.replace(/:\w+/g, (name) =>
        rule.names.includes(name) ? valueOf(name) : name,
      )
      return { ...rule, to }
    }
    return undefined
  }
}

/** `/from /to 301!`. A rule with a query or a condition holds for some requests only. */
function toRule(line: string): Rule[] {
  const [from = '', to, status = '', condition = '#'] = line.trim().split(/\s+/)
  const isPlain =
    /^(\d{3}!?|#.*|)$/.test(status) && (condition.startsWith('#') || status.startsWith('#'))
  if (!from.startsWith('/') || !to || /^\w+=/.test(to) || !isPlain) return []
  const names: string[] = []
  const source = percentDecode(from)
    .replace(/\/$/, '')
    .replace(/\/\*$|\*$|:\w+|[^\w/]/g, (part) => {
      if (!/^:\w|\*$/.test(part)) return `\\${part}`.replace(/^\\(?=[^\0-\x7f])/, '')
      names.push(part.endsWith('*') ? ':splat' : part)
      return part === '/*' ? '(?:/|$)(.*)' : part === '*' ? '(.*)' : '([^/]+)'
    })
  const [isForced, isGone] = [status.endsWith('!'), /^4/.test(status)]
  return [{ pattern: RegExp(`^${source}/?$`), names, to, isForced, isGone }]
}

/** Browsers give up on a longer chain, and on a circle. */
export const MAX_REDIRECTS = 20
