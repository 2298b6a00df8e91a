import type { Format } from '@tocsmith/text'
import { toDocument } from './read/document.js'
import { withEntities } from './syntax/entities.js'
import { hasTitle } from './syntax/front-matter.js'
import { readHeadings } from './read/headings.js'

export function markdownFormat({ mdx }: { mdx: boolean }): Format {
  return {
    read: (source, settings) =>
      withEntities((entities) => {
        const document = toDocument(source, mdx, entities)
        return {
          headings: readHeadings(document, settings),
          hosted: true,
          titled: hasTitle(source.slice(0, document.frontMatterEnd)),
          lineCount: document.lineCount,
        }
      }),

    async references({ source, settings }) {
      const { readReferences } = await import('./read/references.js')
      return withEntities((entities) => readReferences(toDocument(source, mdx, entities), settings))
    },

    writer: async (document) => (await import('./write/writer.js')).markdownWriter(document, mdx),
  }
}
