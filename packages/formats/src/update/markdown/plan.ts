// The edits that bring the lists of a Markdown document up to date.
import type { CommonOptions } from '@tocsmith/core'
import { scopesOf, type ListedHeading } from '@tocsmith/core/internal'
import { assignMarkdownIds, withEntities } from '@tocsmith/markdown'
import type { Plan, UpdateSettings } from '../../update-options.js'
import { anchorsIn } from './anchors.js'
import { definitionSplices, listTextFor } from './list-text.js'
import type { Place } from './place.js'
import { surveyMarkdown, type Placement, type Survey } from './survey.js'

/** What an edit knows of the lists as they were. */
export interface BeforeEdit {
  /** The former title of each renamed heading, by its new ID. */
  renamed: ReadonlyMap<string, string>
  /** The levels that the list at `place` had. Options outrank them. */
  depthsAt(place: Place): Pick<CommonOptions, 'minDepth' | 'maxDepth'> | undefined
}

/** The edits for every list in `source`, those across files too. */
export async function planAllLists(source: string, settings: UpdateSettings): Promise<Plan> {
  const survey = await withEntities((entities) => surveyMarkdown(source, settings, entities))
  const own = planMarkdown(survey, settings)
  const { listFiles } = settings
  if (typeof survey === 'string' || !listFiles) return own
  if (!survey.places.some(({ options }) => options?.files)) return own
  const { planFileLists } = await import('./file-list.js')
  return joinPlans([own, ...(await planFileLists(survey, listFiles, settings))])
}

/** The edits for the lists of the document's own headings. An edit fills no place that is empty. */
export function planMarkdown(survey: Survey, settings: UpdateSettings, before?: BeforeEdit): Plan {
  if (typeof survey === 'string') return { splices: [], status: survey }
  const { document, places, isNew } = survey
  let anchors: Set<string> | undefined
  const headingsAt = identify(survey, settings)

  function planAt(place: Place): Plan {
    const asked = { ...settings, ...place.options }
    const text = listTextFor(place, document, {
      headings: headingsAt(place),
      options: { ...before?.depthsAt(place), ...asked },
      isAnchor: (id) => (anchors ??= new Set(anchorsIn(document.source))).has(id),
      isHandKept: !!place.isHandKept,
      keepsDepth: asked.maxDepth === undefined,
      renamed: before?.renamed,
    })
    const { list, warnings } = text
    if (list === undefined) return { splices: [], status: 'own-list', warnings }
    const splices = [...place.fill(list), ...definitionSplices(document, text)]
    const listStart = place.lines.length > 0 && splices.length > 0 ? place.head.start : undefined
    return { splices, status: isNew && !list ? 'no-place' : 'placed', listStart, warnings }
  }

  const own = places.filter(({ options, lines }) => !options?.files && !(before && !lines.length))
  return joinPlans(own.map(planAt))
}

/** One plan for all the lists of a document. */
function joinPlans(plans: readonly Plan[]): Plan {
  const starts = plans.flatMap(({ listStart }) => listStart ?? [])
  const warnings = plans.flatMap((plan) => plan.warnings ?? [])
  return {
    splices: plans.flatMap(({ splices }) => splices),
    status: plans.find(({ status }) => status !== 'own-list')?.status ?? 'own-list',
    listStart: starts.length > 0 ? Math.min(...starts) : undefined,
    ...(warnings.length > 0 && { warnings }),
  }
}

/** Gives the headings as the list at a place sees them, with the IDs that their host gives them. */
export function identify(
  { headings, places, above }: Placement,
  settings: UpdateSettings,
): (place: Place) => ListedHeading[] {
  const scope = scopesOf(assignMarkdownIds(headings, settings))
  return (place) => scope(above[places.indexOf(place)]!, place.options)
}
