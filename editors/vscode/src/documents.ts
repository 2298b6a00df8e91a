// Which documents the extension is for.
import { languages, type TextDocument } from 'vscode'

/** The endings of the names of markup files. build.js takes them from the registry. */
declare const MARKUP_ENDINGS: string[]

const schemes = ['file', 'untitled']
const markupLanguages = ['markdown', 'mdx', 'html', 'asciidoc', 'latex', 'restructuredtext']

export const everyDocument = schemes.map((scheme) => ({ scheme }))

export const markupDocuments = schemes.flatMap((scheme) => [
  { scheme, pattern: `**/*{${MARKUP_ENDINGS.join(',')}}` },
  ...markupLanguages.map((language) => ({ scheme, language })),
])

export function isServed(document: TextDocument): boolean {
  return languages.match(everyDocument, document) > 0
}

/** Whether VS Code itself serves this markup. A notebook that is opened as text is JSON. */
export function isBuiltIn({ languageId }: TextDocument): boolean {
  return ['markdown', 'html', 'handlebars', 'json', 'jsonc'].includes(languageId)
}
