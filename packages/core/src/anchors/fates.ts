// What has become of each section of some old pages.
import { Matcher, type Successors } from './match.js'
import type { PageVersion, Section } from './section.js'

export interface Place<Page extends PageVersion> {
  page: Page
  passage: Page['passages'][number]
}

export interface Fate<Page extends PageVersion> extends Place<Page> {
  /** Where the section probably is today. */
  match?: Place<Page>
  /** Another section, which has its ID today. */
  usurper?: Place<Page>
}

/** The fate of each passage of the keys of `successors`. `today` has all the pages to look in. */
export function fatesOf<Page extends PageVersion>(
  successors: Successors<Page>,
  today: readonly Page[],
): Fate<Page>[] {
  const matcher = new Matcher(successors, today)
  const placeOf = ({ page, passage }: Section): Place<Page> => ({ page: page as Page, passage })

  return [...successors].flatMap(([page, successor]) => {
    const sections = successor ? matcher.sectionsOf(successor) : []
    // A link lands on the first of two with one ID.
    const holders = new Map(sections.toReversed().map((each) => [each.passage.id, each]))
    const own = new Set(matcher.sectionsOf(page).map((old) => matcher.pairs.get(old)))
    return matcher.sectionsOf(page).map((old) => {
      const match = matcher.pairs.get(old)
      const holder = holders.get(old.passage.id)
      // A holder that is merely unlike the old section may be that section, rewritten.
      const isUsurped =
        holder &&
        match?.passage.id !== old.passage.id &&
        (own.has(holder) || match?.name === old.name)
      return {
        ...placeOf(old),
        match: match && placeOf(match),
        usurper: isUsurped ? placeOf(holder) : undefined,
      }
    })
  })
}
