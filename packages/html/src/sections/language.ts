import type { Tree } from '@tocsmith/html-rules'

/** `value` as a tag that RDF accepts, if it is one. `en_GB` is a common slip for `en-GB`. */
export function toLanguageTag(value: string): string | undefined {
  const subtags = value.trim().split(/[-_]/)
  const valid = subtags.every((subtag, index) =>
    (index === 0 ? /^[a-z]{1,8}$/i : /^[a-z\d]{1,8}$/i).test(subtag),
  )
  return valid ? subtags.join('-') : undefined
}

/** An empty or malformed `lang` says that the language is unknown, so it does not inherit. */
export function languageOf<Node>(
  element: Node,
  inherited: string | undefined,
  tree: Tree<Node>,
): string | undefined {
  const stated = tree.attribute(element, 'xml:lang') ?? tree.attribute(element, 'lang')
  return stated === undefined ? inherited : toLanguageTag(stated)
}
