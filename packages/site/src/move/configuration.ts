// A generator's navigation names pages too. It may be code, so it is searched and not rewritten.
import { Lines } from '@tocsmith/text'
import { withoutEnding, escaped } from '@tocsmith/profiles'

const settingsPath =
  /(?:^|\/)(?:(?:[\w.-]*(?:config|sidebars?|redirects)|mkdocs[\w.-]*|hugo|book|netlify|vercel|_?toc|\.?nav)\.(?:ya?ml|toml|json|[cm]?[jt]s)|\.pages|_redirects|(?:\.vitepress|config|_data)\/.+\.(?:ya?ml|toml|json|[cm]?[jt]s))$/

/** Whether a file's path, with forward slashes, is that of a site's configuration or navigation. */
export function namesSettings(path: string): boolean {
  return settingsPath.test(path) && !/tsconfig|jsconfig/.test(path)
}

/** The lines of `text` that have `name`: the path of a file or a folder from its site's root. */
export function mentionsIn(text: string, name: string, isFolder: boolean): number[] {
  const stem = isFolder ? name : withoutEnding(name)
  const ending = isFolder ? '/' : stem !== name && `${escaped(name.slice(stem.length))}(?![\\w.-])`
  const folder = stem.replace(/\/(?:_?index|README)$/, '/')
  const forms = [
    // A bare word counts only where it is all of a string, or plainly a path.
    String.raw`(?<=["'\x60](?:\.?\/)?|\s\/)${escaped(stem)}(?=(?:\.html|\/)?["'\x60#\s])`,
    ...(ending ? [String.raw`(?<=["'\x60\s](?:\.?\/)?)${escaped(stem)}${ending}`] : []),
    ...(folder === stem ? [] : [String.raw`(?<=["'\x60]\/?)${escaped(folder)}?(?=["'\x60#])`]),
  ]
  const lines = new Lines(text)
  const matches = text.matchAll(new RegExp(forms.join('|'), 'g'))
  return [...new Set(Array.from(matches, ({ index }) => lines.locate(index).line))]
}
