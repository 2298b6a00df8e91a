import type { Document, Format, References } from '@tocsmith/text'
import { fromScan } from './read/document.js'
import { readHeadings } from './read/headings.js'
import { scanBlocks } from './scan/scanner.js'
import type { Scan } from './syntax/blocks.js'
import { dialectOf } from './syntax/dialects.js'
import { withEntities } from './syntax/entities.js'
import { hasTitle } from './syntax/front-matter.js'

/** Asking Node for a module that it already has takes longer than finding a page's links. */
let referenceReader: Promise<typeof import('./references/references.js')> | undefined

export function markdownFormat({ mdx }: { mdx: boolean }): Format {
  return {
    read(source, settings) {
      const scan = scanBlocks(source, mdx, dialectOf(settings))
      return withEntities((entities) => ({
        headings: readHeadings(fromScan(scan, entities), settings),
        hosted: true,
        slug: scan.dialect.slug,
        titled: scan.frontMatterEnd > 0 && hasTitle(source),
        lineCount: scan.lineCount,
        parsed: scan,
      }))
    },

    references: (document) => referencesIn(document, true),
    anchors: (document) => referencesIn(document, false),

    writer: async (document) => (await import('./write/writer.js')).markdownWriter(document, mdx),
  }
}

async function referencesIn(
  { parsed, headings }: Document,
  withLinks: boolean,
): Promise<References> {
  const { readReferences } = await (referenceReader ??= import('./references/references.js'))
  return withEntities((entities) =>
    readReferences(fromScan(parsed as Scan, entities), headings, withLinks),
  )
}
