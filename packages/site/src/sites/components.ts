// Whether a component that a page imports may give it anchors, as far as the component's code shows.
import { resolve } from 'node:path'
import { importsIn, isInert } from '@tocsmith/markdown'
import type { Files } from '../files.js'

/** The paths that an import in the file `from` may name. */
export type PathsOf = (imported: string, from: string) => string[]

const endings = ['', '.tsx', '.jsx', '.js', '/index.tsx', '/index.jsx', '/index.js']
/** An ID, markup that is put in as text, or code that hands the work to another module. */
const mayMakeId =
  /\bid\b\s*[=:}]|<a\s[^>]*\bname=|innerHTML|set:html|v-html|@html|createElement|\bjsxs?\(|^export .*\bfrom\b/im
const componentTag = /(?<![\w.])<([A-Z][\w.]*|\w+\.[\w.]+)/g

/** It is true of a component that cannot be found, and of one that uses such a component. */
export async function mayAddAnchors(
  files: Files,
  pathsOf: PathsOf,
  imported: string,
  from: string,
  seen = new Set<string>(),
): Promise<boolean> {
  const path = pathsOf(imported, from)
    .flatMap((stem) => endings.map((ending) => resolve(stem + ending)))
    .find((each) => files.kindOf(each) === 'file')
  if (path === undefined) return true
  if (seen.has(path)) return false
  seen.add(path)

  const code = (await files.read(path)) ?? ''
  if (!/<\w/.test(code) || mayMakeId.test(code)) return true
  const imports = new Map(importsIn(code))
  for (const [, name] of code.matchAll(componentTag)) {
    if (isInert(name!)) continue
    const inner = imports.get(name!)
    if (!inner || /\.mdx?$/.test(inner)) return true
    if (await mayAddAnchors(files, pathsOf, inner, path, seen)) return true
  }
  return false
}
