import { readAttributes } from './conventions.js'
import type { Host } from './slug-text.js'

/** Which braces at the end of a title a host takes for no part of it. */
export interface Braces {
  /** Those with an ID, every list of attributes, or whatever they hold. */
  cuts: 'ids' | 'lists' | 'any'
  /** What they must look like, with the character before them. */
  shape?: RegExp
}

export const titleBraces: Record<Host, Braces> = {
  github: { cuts: 'ids' },
  gitlab: { cuts: 'ids' },
  vitepress: { cuts: 'any', shape: /^.\{./ },
  docusaurus: { cuts: 'ids', shape: /^.\{#/ },
  starlight: { cuts: 'ids' },
  mkdocs: { cuts: 'any', shape: /^ / },
  mdbook: { cuts: 'any', shape: /^.[^<>\\]*$/ },
  hugo: { cuts: 'lists', shape: /^.\{[^:]/ },
  jekyll: { cuts: 'ids', shape: /^\s\{#[a-z][\w:-]*\}$/i },
  // Right after code or a bracket, the attributes are those of the code or the span.
  pandoc: { cuts: 'lists', shape: /^[^`\]]\{[^:]/ },
}

/** Read `{inside}` at the end of a title, if it is cut. `before` is the character that it follows. */
export function readTitleBraces(
  inside: string,
  before: string | undefined,
  { cuts, shape }: Braces,
): { id?: string } | undefined {
  if (inside.includes('}') || shape?.test(`${before ?? '#'}{${inside}}`) === false) return undefined
  const attributes = readAttributes(inside)
  const isCut = cuts === 'any' || (cuts === 'lists' ? attributes : attributes?.id)
  return isCut ? { id: attributes?.id } : undefined
}
