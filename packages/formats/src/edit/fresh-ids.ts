import { createIdScope } from '@tocsmith/core'
import { referencesOf, type Document } from '@tocsmith/text'

/** How a language gives an ID and how it refers to one. Each has two groups: the lead, and the ID. */
interface IdSyntax {
  gives: RegExp
  refers?: RegExp
}

const page: IdSyntax = {
  gives:
    /(\sid\s*=\s*["']?|<a\s(?:[^<>]*\s)?name\s*=\s*["']?|\{(?:: ?|\/\* ?)?(?:[^{}#\n]* )?#)([^\s"'<>{}\\]+)/gi,
  refers:
    /(\shref\s*=\s*["']?#|\s(?:for|aria-(?:labelledby|describedby|controls))\s*=\s*["']?|\]\(<?#)([^\s"'<>()]+)/gi,
}

const syntaxes: Record<string, IdSyntax | undefined> = {
  ...{ markdown: page, mdx: page, html: page, xhtml: page },
  asciidoc: { gives: /(\[\[|^\[\w*#|^\[id=["']?)([\p{L}_:][\p{L}\p{N}_:-]*)(?=[\],.%"'])/gmu },
  latex: { gives: /(\\label\{)([^{}]+)(?=\})/g },
  org: { gives: /^([ \t]*:(?:CUSTOM_)?ID:[ \t]+)(\S+)/gim },
  pandoc: { gives: /((?<!\$)\{(?:[^{}#\n]* )?#)([^\s{}]+)/g },
  rest: { gives: /^(\.\. _)([^\s:_`][^:\n]*)(?=:[ \t]*$)/gm },
  txt2tags: { gives: /([=+]\[)([\w-]+)(?=\][ \t]*$)/gm },
}

/** `text`, which is to be added to `document`, with a suffix on each explicit ID that both have. */
export async function withFreshIds(
  text: string,
  document: Document,
): Promise<{ text: string; warnings: string[] }> {
  const { source, language, headings } = document
  const syntax = syntaxes[language.name]
  if (!syntax) return { text, warnings: [] }
  const givenIn = (part: string): string[] =>
    [...part.matchAll(syntax.gives)].map((match) => match[2]!)
  // Where the format can tell, an `id` in a code sample is no ID.
  const anchors = (await referencesOf(document))?.anchors ?? givenIn(source)
  const taken = new Set(anchors)
  for (const { id, generated } of headings) if (!generated) taken.add(id)

  const own = new Set(givenIn(text))
  const scope = createIdScope([...taken, ...own, ...headings.map(({ id }) => id)])
  const fresh = new Map([...own].filter((id) => taken.has(id)).map((id) => [id, scope.unique(id)]))
  const renew = (_: string, lead: string, id: string): string => lead + (fresh.get(id) ?? id)
  const renewed = text.replace(syntax.gives, renew)
  return {
    text: syntax.refers ? renewed.replace(syntax.refers, renew) : renewed,
    warnings: [...fresh].map(
      ([id, next]) => `the ID "${id}" is in use, so the new section has "${next}"`,
    ),
  }
}
