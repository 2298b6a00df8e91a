// The options in an opening marker, such as `<!-- toc max-depth=2 -->`. Every adapter reads them here.
import { aBoolean, aBullet, aPattern, aPositiveInteger, type Check } from './check.js'
import { TocsmithError } from './error.js'
import { commonChecks, type CommonOptions } from './options.js'

export interface MarkerOptions extends Pick<
  CommonOptions,
  'minDepth' | 'maxDepth' | 'ordered' | 'numbered' | 'gaps'
> {
  bullet?: '-' | '*' | '+'
  skip?: string
  /** List the headings above the list too. */
  all?: boolean
  /** List only the section that the marker stands in. */
  section?: boolean
  /** List the pages that this glob matches, in place of the file's own headings. */
  files?: string
  /** The key of their front matter by which those pages are sorted. */
  order?: string
  /** `maxDepth` is another writer's, so a list that goes deeper keeps its depth. */
  mayGoDeeper?: boolean
}

/** By the option's name in a marker, which is that of its flag. */
function checksByName(): Map<string, Check> {
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
  return new Map<string, Check>([
    ['min-depth', aPositiveInteger],
    ['max-depth', aPositiveInteger],
    ['skip', ['a regular expression', aPattern[1]]],
    ['ordered', aBoolean],
    ['numbered', aBoolean],
    ['gaps', commonChecks.gaps],
    ['bullet', aBullet],
    ['all', aBoolean],
    ['section', aBoolean],
    ['files', ['a glob, such as "docs/**"', isText]],
    ['order', ['a key of the front matter, such as weight', isText]],
  ])
}

/** `name`, `name=value` or `name="a value"`. */
interface Word {
  name: string
  value?: string
  /** Its value opens a quote that nothing closes. */
  isOpen: boolean
}

const word = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** `maxdepth=2` and `minlevel=2` are other writers' spellings, and mean the same. */
const otherDepth = /^(min|max)-?(?:level|depth)?$/i

/**
 * The words of a marker that has our options, right or mistyped. A remark has none, as in
 * `toc goes here`, and neither has another writer's marker, as in `toc depthTo:2`.
 */
function wordsIn(comment: string): Word[] | undefined {
  const [, opener, rest] = /^(toc)\s+(\S[^]*)$/i.exec(comment.trim()) ?? []
  if (!rest) return undefined
  const checks = checksByName()
  const words = [...rest.matchAll(word)].map(([, name, double, single, bare]) => ({
    name: name!,
    value: double ?? single ?? bare,
    isOpen: /^["']/.test(bare ?? ''),
  }))
  const hasValue = ({ value }: Word): boolean => value !== undefined
  // Capitals are the way of other writers and of remarks, so there nothing counts as a slip.
  if (opener !== 'toc') {
    return words.some(hasValue) && words.every(({ name }) => checks.has(name)) ? words : undefined
  }
  const isOurs = (each: Word): boolean =>
    /^(min|max)-depth$/.test(each.name) ||
    (hasValue(each) && !otherDepth.test(each.name) && !!nearest(each.name, checks.keys()))
  const mayBeOurs = (each: Word): boolean =>
    hasValue(each)
      ? otherDepth.test(each.name)
      : checks.get(nearest(each.name, checks.keys()) ?? '') === aBoolean
  return words.some(isOurs) || words.every(mayBeOurs) ? words : undefined
}

/** Whether a comment is an opening marker with our options. It does not check them. */
export function hasMarkerOptions(comment: string): boolean {
  return wordsIn(comment) !== undefined
}

/** The options of a marker that has any. A wrong one throws `invalid-marker`, at `lineOf()`. */
export function optionsInMarker(
  comment: string,
  lineOf: () => number | undefined,
): MarkerOptions | undefined {
  const words = wordsIn(comment)
  if (!words) return undefined
  const checks = checksByName()
  const options: Record<string, unknown> = {}
  function refuse(reason: string): never {
    throw new TocsmithError('invalid-marker', reason, { line: lineOf() })
  }

  for (const { name: written, value: text, isOpen } of words) {
    const name = written.replace(otherDepth, (_, end: string) => `${end.toLowerCase()}-depth`)
    const check = checks.get(name)
    if (!check) {
      const advice = suggest(name, checks.keys()) || `; it takes ${[...checks.keys()].join(', ')}`
      refuse(`the marker has no option ${JSON.stringify(name)}${advice}`)
    }
    if (isOpen) {
      const advice = text!.endsWith('*') ? '; in MDX "*/" ends the comment, so write "docs/**"' : ''
      refuse(`the quote after "${name}" is never closed${advice}`)
    }
    const [expected, test] = check
    if (text === undefined && check !== aBoolean) {
      refuse(`"${name}" needs a value: write ${name}= and then ${expected}`)
    }
    const value = toValue(text ?? 'true', check)
    if (!test(value)) {
      const allowed = ['true', 'false', 'collapse', 'fill'].filter((each) =>
        expected.includes(each),
      )
      const advice = suggest(text!, allowed)
      refuse(`"${name}" must be ${expected}, not ${JSON.stringify(text)}${advice}`)
    }
    const key = name.replace('-depth', 'Depth')
    if (key in options) refuse(`the marker has "${name}" twice; remove one`)
    options[key] = value
  }
  const conflict = conflictIn(options)
  return conflict ? refuse(conflict) : options
}

function toValue(text: string, check: Check): unknown {
  if (check === aBoolean) return /^(true|false)$/.test(text) ? text === 'true' : text
  return check === aPositiveInteger && /^\d+$/.test(text) ? Number(text) : text
}

function conflictIn(options: MarkerOptions): string | undefined {
  const { minDepth = 1, maxDepth = Infinity, files, order } = options
  if (minDepth > maxDepth) return '"min-depth" must not be above "max-depth"'
  if (!files) return order && '"order" goes with "files"; for a list of numbers, write "ordered"'
  const stray = ['section', 'all', 'gaps'].find((name) => name in options)
  return stray && `"files" and "${stray}" exclude each other; remove one`
}

function suggest(wrong: string, names: Iterable<string>): string {
  const name = nearest(wrong, names)
  return name ? `; did you mean "${name}"?` : ''
}

/** The one of `names` that `wrong` is, or differs from by a slip of the hand. */
function nearest(wrong: string, names: Iterable<string>): string | undefined {
  const typed = wrong.toLowerCase().replace(/^depth$/, 'max-depth')
  // A forgotten hyphen is no slip, so that `maxdepht` is still near `max-depth`.
  const slips = [...names].map((name) => ({
    name,
    size: Math.min(slipBetween(typed, name), slipBetween(typed, name.replace('-', ''))),
  }))
  const near = slips.filter(({ name, size }) => size <= (name.length > 5 ? 2 : 1))
  return near.sort((a, b) => a.size - b.size)[0]?.name
}

/** How many letters differ between the common start and the common end. A swap counts as one. */
function slipBetween(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length)
  let [start, end] = [0, 0]
  while (start < shortest && a[start] === b[start]) start++
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++
  const size = Math.max(a.length, b.length) - start - end
  return size === 2 && a[start] === b[start + 1] && a[start + 1] === b[start] ? 1 : size
}
