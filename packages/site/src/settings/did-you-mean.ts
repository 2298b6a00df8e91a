import { createSuggester } from '@tocsmith/formats/internal'

/** The end of a message about a mistyped name: `; did you mean …?`, or nothing. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  const name = createSuggester(names)(wrong)
  return name ? `; did you mean "${name}"?` : ''
}
