import { assignHostedIds } from '@tocsmith/core/internal'
import {
  impossibleEdit,
  Lines,
  type Format,
  type Section,
  type SourceHeading,
} from '@tocsmith/text'
import { fromScan } from '../read/document.js'
import { readHeadings } from '../read/headings.js'
import { readReferences } from '../references/references.js'
import { scanBlocks } from '../scan/scanner.js'
import type { Scan } from '../syntax/blocks.js'
import { dialects, type Dialect } from '../syntax/dialects.js'
import { withEntities } from '../syntax/entities.js'
import { markdownCells, type Cell } from './cells.js'

const jupyter: Dialect = { ...dialects.github, math: true }

type Parsed = [cell: Cell, scan: Scan][]

/** Jupyter notebooks. Each Markdown cell is a document of its own, and all share one page. */
export const notebookFormat: Format = {
  read(source, settings) {
    const parsed: Parsed = markdownCells(source).map((cell) => [
      cell,
      scanBlocks(cell.text, false, jupyter),
    ])
    const lines = new Lines(source)
    return withEntities((entities) => {
      const headings = parsed.flatMap(([cell, scan]) =>
        readHeadings(fromScan(scan, entities), settings).map((heading): SourceHeading => {
          const { level, text, content, slugText = text, unlisted, contained } = heading
          // Jupyter only turns spaces into hyphens, and does not count duplicates.
          const id = settings.slug
            ? undefined
            : (settings.prefix ?? '') + slugText.replaceAll(' ', '-')
          const place = lines.locate(cell.inFile(heading).start)
          return { level, text, content, slugText, id, unlisted, contained, ...place }
        }),
      )
      return { headings, hosted: true, lineCount: lines.count, parsed }
    })
  },

  references: ({ parsed, headings }) =>
    withEntities((entities) => {
      const cells = (parsed as Parsed).map(([cell, scan]) => {
        const { links, anchors } = readReferences(fromScan(scan, entities), [])
        return { anchors, links: links.map((link) => ({ ...link, ...cell.inFile(link) })) }
      })
      return {
        links: cells.flatMap(({ links }) => links),
        anchors: [...cells.flatMap(({ anchors }) => anchors), ...idsOnGithub(headings)],
      }
    }),

  // With no writer, an edit would move whole lines, and break the JSON.
  writer: () => Promise.reject(impossibleEdit('a notebook cannot be edited; use Jupyter')),
}

/** GitHub and many site builders show a notebook with anchors of their own. */
function idsOnGithub(headings: readonly Section[]): string[] {
  const titles = headings.map(({ level, text, slugText }) => ({ level, text, slugText }))
  return assignHostedIds(titles, {}).map(({ id }) => id)
}
