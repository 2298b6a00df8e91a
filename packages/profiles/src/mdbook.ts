import { dirname, join, posix, resolve } from 'node:path'
import { toAddress } from './addresses.js'
import { readData } from './config/data.js'
import { nameIn, type SiteFiles } from './config/files.js'
import { asTable, asText, asTextEntries, asTexts, at } from './config/values.js'
import { escaped } from './escaped.js'
import type { Profile } from './profile.js'
import { isSpelledOut } from './spelled-out.js'

const madeFiles =
  /^\/(?:(?:print|404)\.html|favicon\.\w+|(?:css|fonts|FontAwesome)\/.+|[\w.-]+\.js)$/
const themeAnchors = ['mdbook-.+', 'content', 'sidebar', 'menu-bar', 'page-wrapper']

/** They make no links or anchors of their own. */
const plainPreprocessors =
  /^(?:links|index|toc|mermaid|katex|alerts|gettext|emojicodes|svgbob|plantuml)$/

export const mdbook: Profile = async ({ folder, config, content, files }) => {
  const options = await readData(files, config)
  const html = asTable(at(options, 'output.html'))
  const source = content ?? resolve(folder, asText(at(options, 'book.src')) ?? 'src')
  const summary = join(source, 'SUMMARY.md')
  const preprocessors = Object.keys(asTable(at(options, 'preprocessor')))
  const chapters = preprocessors.some((name) => /summary|chapter|template/.test(name))
    ? undefined
    : await chaptersIn(files, summary)
  const isExtended = preprocessors.some((name) => !plainPreprocessors.test(name))
  const extras = [...asTexts(html['additional-css']), ...asTexts(html['additional-js'])]
  const url = asText(html['site-url'])

  const redirects = new Map<string, string>()
  for (const [from, to] of asTextEntries(html.redirect)) {
    const isRelative = !/^(?:\/|\w+:)/.test(to)
    redirects.set(toAddress(from), isRelative ? toAddress(posix.dirname(from), to) : to)
  }
  // A key such as `/a.html#old` moves one anchor, by a script on the page.
  const movedAnchors = [...redirects.keys()].flatMap((from) => from.split('#').slice(1))

  /** The book may be one folder of a larger site, as Rust's books are. */
  function leavesBook(path: string, from: string): boolean {
    if (!path.startsWith('/')) return nameIn(source, resolve(dirname(from), path)) === undefined
    const first = path.split('/')[1]!
    return !url && !/\.(?:md|html)$/.test(first) && files.kindOf(join(source, first)) === 'missing'
  }

  return {
    content: [source],
    url,
    addressesOf(path) {
      const name = nameIn(source, path)!
      if (path === summary) return ['/toc.html']
      if (!name.endsWith('.md')) return [toAddress(name)]
      if (chapters && !chapters.includes(path)) return []
      const page = name.replace(/(?<=^|\/)readme\.md$/i, 'index.md').replace(/\.md$/, '.html')
      return path === chapters?.[0] ? [toAddress(page), '/index.html'] : [toAddress(page)]
    },
    redirects,
    statics: [source],
    isMade: (address) =>
      madeFiles.test(address) || extras.some((name) => toAddress(name) === address),
    lookUp({ path, from }) {
      if (from === summary) {
        const file = join(source, path)
        const isMade =
          at(options, 'build.create-missing') !== false && !files.inOtherCase(file, source)
        return isMade ? { unchecked: 'a chapter that mdBook creates' } : { files: [file] }
      }
      if (leavesBook(path, from)) return { unchecked: 'an address outside the book' }
      const isName = /^[\w:.-]+$/.test(path) && !/\.(?:md|html|png|svg|jpe?g|gif)$/.test(path)
      if (isExtended && isName && files.kindOf(join(dirname(from), path)) === 'missing') {
        return { unchecked: 'a name that a preprocessor may link' }
      }
      return path.endsWith('.md') ? { path: path.replace(/\.md$/, '.html') } : undefined
    },
    addsBase: () => false,
    includedFiles: ({ path }, from) => [join(dirname(from), path)],
    anchors: new RegExp(`^(?:${[...themeAnchors, ...movedAnchors.map(escaped)].join('|')})$`),
    layouts: [resolve(folder, asText(html.theme) ?? 'theme')],
    async doubtOf(id, path) {
      const isMade = isExtended && isSpelledOut((await files.read(path)) ?? '', id)
      return isMade ? 'an anchor that a preprocessor may make' : undefined
    },
  }
}

/** The files that the summary lists, in order. mdBook renders no others. */
async function chaptersIn(files: SiteFiles, summary: string): Promise<string[] | undefined> {
  const text = await files.read(summary)
  return text === undefined ? undefined : chaptersOf(text, summary)
}

/** The files that `text` names, which is all or part of the summary at the path `summary`. */
export function chaptersOf(text: string, summary: string): string[] {
  const links = text.replace(/<!--[^]*?-->/g, '').matchAll(/\](?:\(|:) *<?([^\n<>[\]]+?\.md)\b/g)
  return [...links].map(([, name]) => join(dirname(summary), name!.replaceAll('%20', ' ')))
}
