import { matchAt } from './characters.js'

/** The offset after the fence that closes YAML or TOML front matter, or 0 if there is none. */
export function frontMatterEnd(source: string): number {
  const opening = /^(---|\+\+\+)[ \t]*(?=[\r\n](\n?[\w"'-]+:)?)/.exec(source)
  if (!opening) return 0
  const [, fence, key] = opening
  // Jekyll and Pandoc also take YAML's own `...`, but under a plain rule that would be prose.
  const closers = fence === '+++' ? '\\+\\+\\+' : key ? '---|\\.\\.\\.' : '---'
  const closing = matchAt(new RegExp(`[\\r\\n](?:${closers})[ \\t]*(?![^\\r\\n])`, 'g'), source, 3)
  return closing ? closing.index + closing[0].length : 0
}

/** Whether front matter, given with its fences, has a `title` at its top level. */
export function hasTitle(frontMatter: string): boolean {
  const isToml = frontMatter.startsWith('+')
  const top = isToml ? frontMatter.split(/^\[/m, 1)[0]! : frontMatter
  return /^(["']?)title\1[ \t]*[:=][ \t]*(?:[\r\n]+[ \t]+)?(?!""(?!")|''(?!'))[^\s#]/m.test(top)
}
