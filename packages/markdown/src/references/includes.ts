// The ways in which a page names a file whose text the generator puts into it.
import type { Include } from '@tocsmith/text'

const includers =
  /^(?:include(?:[_-](?:relative|cached|markdown|md|file|page))?|render|read-?file|insert|import-?md)$/i

export function isIncluder(name: string): boolean {
  return includers.test(name)
}

/** What the template tag called `name` includes, unless a variable says which file. */
export function includeOfTag(tag: string, name: string): Include | undefined {
  const rest = tag.slice(tag.indexOf(name) + name.length).replace(/[/-]?[%>]?\}\}?$/, '')
  const match =
    /(?:^|\s)(?:file|path|page|src)=(?:"([^"]+)"|'([^']+)')/.exec(
      tag.startsWith('{%') ? '' : rest,
    ) ?? /^\s+(?:"([^"]+)"|'([^']+)'|([^\s"'=]+)(?!\S))/.exec(rest)
  const path = match?.slice(1).join('')
  if (!path || path.includes('{')) return undefined
  // mdBook's `a.md:2:10` and `a.md:region`.
  return { path: /^\{\{ *#/.test(tag) ? path.split(':', 1)[0]! : path, by: name }
}

/** VitePress's `<!--@include: a.md#region{2,10}-->`. */
export function includeOfComment(comment: string): Include | undefined {
  const path = /^\s*@include:([^#{]+)/.exec(comment)?.[1]!.trim()
  return path ? { path, by: '@include' } : undefined
}

/** MkDocs' `--8<-- "a.md:region"`, its form for several files, and markdown-include's `{!a.md!}`. */
export function snippetsIn(text: string): Include[] {
  const includes: Include[] = []
  let inBlock = false
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const [marker, quoted] = /^-+8<-+(?:$|\s+["'](.+)["']$)/.exec(line) ?? []
    const path = marker ? quoted : inBlock ? line : /^\{!(.+)!\}$/.exec(line)?.[1]!.trim()
    if (marker && !quoted) inBlock = !inBlock
    // A semicolon comments a file out.
    if (!path || path.startsWith(';')) continue
    includes.push({ path: path.split(/:(?!\/\/)/, 1)[0]!, by: marker || inBlock ? '--8<--' : '{!' })
  }
  return includes
}

/** The module of each `import` statement, by the first name that it binds. */
export function importsIn(code: string): [name: string, path: string][] {
  const statement = /^import +(?:\{ *\w+ +as +)?(\w+)\b[^'"]{0,200}['"]([^'"\r\n]+)['"]/gm
  return Array.from(code.matchAll(statement), ([, name, path]) => [name!, path!])
}
