import { LineCounter } from './line-counter.js'
import { skimHtml, type HtmlSource, type ReadHtmlOptions } from './read.js'
import { firstTemplateTag } from '../template/tags.js'
import { Template, type Doubt } from '../template/template.js'

/** A page that is about to get IDs and lists. */
export interface OpenPage extends HtmlSource {
  /** Absent for a page with no template tags. */
  template?: Template
  /** The IDs of the headings that the template keeps out of a list. */
  withheld: Set<string>
  /** What the author should know, each at an offset. */
  notes: { message: string; offset: number }[]
}

const messages: Record<Doubt, string> = {
  title: 'the template fills in this heading, so it gets no new ID and is not listed',
  id: "the template may set this heading's ID, so it gets none and is not listed",
  repeated: 'the template may repeat this heading, so it gets no new ID and is not listed',
  conditional: 'the template may leave this heading out, so it is not listed',
}

/** `openPage` for a page that its template engine has rendered, where `{{` is only text. */
export function openRendered(source: string, options?: ReadHtmlOptions): OpenPage {
  return { ...skimHtml(source, options), withheld: new Set(), notes: [] }
}

/** Read a page in order to write to it. Headings that only a template's engine knows are left out. */
export function openPage(source: string, options?: ReadHtmlOptions): OpenPage {
  if (!firstTemplateTag(source)) return openRendered(source, options)
  const template = new Template(source)
  const page: OpenPage = { ...openRendered(template.blanked, options), source, template }

  page.headings = page.headings.filter((heading) => {
    const { id, node } = heading
    const doubt = template.doubtAbout(heading, id ? page.targets.get(id) : undefined)
    if (!doubt) return true
    page.notes.push({ message: messages[doubt], offset: node.start })
    if (id) page.withheld.add(id)
    heading.unlisted = true
    return doubt === 'conditional'
  })
  for (const { start, end } of template.tags) {
    if (!/<h[1-6][\s>]/i.test(source.slice(start, end))) continue
    page.notes.push({ message: 'a heading inside a template tag is left alone', offset: start })
  }
  return page
}

/** The page's notes, in order and with their lines. */
export function warningsOf({ source, notes }: OpenPage): { message: string; line: number }[] {
  const lines = new LineCounter(source)
  return notes
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ message, offset }) => ({ message, line: lines.moveTo(offset).line }))
}
