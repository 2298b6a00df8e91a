import type { Format } from '@tocsmith/text'
import { toDocument } from './document.js'
import { withEntities } from './entities.js'
import { hasTitle } from './front-matter.js'
import { readHeadings } from './headings.js'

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

    async references(source, settings) {
      const { readReferences } = await import('./references.js')
      return withEntities((entities) => readReferences(toDocument(source, mdx, entities), settings))
    },

    writer: async (document) => (await import('./write/writer.js')).markdownWriter(document, mdx),
  }
}
