import type { Entry, Inline } from '@tocsmith/core'
import { toOutline, type Identified } from '@tocsmith/core/adapter'
import {
  claimPlaces,
  headingsAt,
  idSplices,
  listSplice,
  noteBase,
  openPage,
  warningsOf,
} from '@tocsmith/html/internal'
import { applySplices, copy, isXhtmlPath, type Splice } from '@tocsmith/text'
import { openContents, type Contents } from './contents.js'
import { classicIds } from './id-generator.js'
import { identify } from './identify.js'
import { reshape } from './jsdom.js'
import type { Settings } from './options.js'
import { overlay, type PageSettings } from './page-options.js'
import { warn, type Job, type Reader } from './reader.js'
import { normalizeLevels, printableTree, type Branch, type DoctocNode } from './tree.js'

interface HtmlConfiguration {
  /** Keep the anchors of metalsmith-doctoc. */
  classic: boolean
  options: unknown
  path: string
}

/** The built-in reader. A file's options outrank the configuration's, and those the plugin's. */
export function createHtmlReader(
  { classic, options, path }: HtmlConfiguration,
  { page, doctocFlag }: Settings,
): Reader {
  const base = overlay({}, classic ? { ...classicIds, hRange: 'h1-6' } : {})
  const configured = overlay(overlay(base, page), options, `${path}.options.`)
  // A wrong selector is the configuration's fault, not that of the first file to meet it.
  openPage('', configured)

  return {
    htmlOnly: true,
    async read(job) {
      const settings =
        job.options !== undefined
          ? overlay(configured, job.options, `${doctocFlag}.options.`)
          : configured
      if (/\.(md|markdown)$/i.test(job.name)) {
        warn(job, 'read as HTML; put this plugin after the Markdown plugin')
      }
      const xml = settings.xml ?? isXhtmlPath(job.name)
      const contents = await openContents(job, settings.encoding, xml)
      return contents && updatePage(job, contents, { ...settings, xml }, classic)
    },
  }
}

function updatePage(
  job: Job,
  contents: Contents,
  settings: PageSettings,
  classic: boolean,
): DoctocNode {
  const page = openPage(contents.text, settings)
  const places = claimPlaces(page)
  const headings = identify(page, settings, classic)

  // Entries carry no tag. The level is in the key because an author may repeat an ID.
  const tags = new Map(headings.map(({ id, level, node }) => [`${level}#${id}`, node.name]))
  const toBranch = ({ level, text, id, number, content, children }: Entry): Branch => {
    const tag = tags.get(`${level}#${id}`) ?? `h${level}`
    // The tree lasts for the whole build, and a slice would keep the page's text alive with it.
    const heading = { tag, id: copy(id), title: copy(text), level, ...(number && { number }) }
    if (content) Object.defineProperty(heading, 'content', { value: content.map(copyInline) })
    return { heading, level, children: children.map(toBranch) }
  }
  function treeOf(listed: readonly Identified[], options: PageSettings): DoctocNode {
    const children = toOutline(listed, { ...options, slug: undefined }).map(toBranch)
    const root = printableTree({ heading: undefined, level: 0, children }, options)
    normalizeLevels(root)
    return root
  }
  const tree = treeOf(headings, settings)

  const navs = places.map((place) =>
    String(
      place.options ? treeOf(headingsAt(place, headings), { ...settings, ...place.options }) : tree,
    ),
  )
  const lists = places.map((place, index) => listSplice(place, navs[index]!))
  if (navs.some(Boolean)) noteBase(page)
  for (const { line, message } of warningsOf(page)) warn(job, `line ${line}: ${message}`)
  const splices = [...idSplices(contents.text, headings), ...lists]
  if (splices.length > 0 || settings.alwaysUpdate) save(contents, splices, settings)
  return tree
}

function copyInline(piece: Inline): Inline {
  return typeof piece === 'string'
    ? copy(piece)
    : { ...piece, children: piece.children.map(copyInline) }
}

function save(
  { text, write }: Contents,
  splices: Splice[],
  { jsdomSerialization: shape = 'auto', xml = false }: PageSettings,
): void {
  const reshaped = shape === 'auto' ? undefined : reshape(applySplices(text, splices), shape, xml)
  write(reshaped === undefined ? splices : [{ start: 0, end: text.length, text: reshaped }])
}
