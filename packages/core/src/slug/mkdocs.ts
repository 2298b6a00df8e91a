import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\w\t-\r -]/g, '')
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '-')
}

/** A slug that already ends in `_7` goes on to `_8`. Longer counts would not be exact numbers. */
function duplicates(slug: string): [string, number] {
  const count = /_(\d{1,15})$/.exec(slug)
  return count ? [slug.slice(0, count.index + 1), Number(count[1]) + 1] : [`${slug}_`, 1]
}

/** MkDocs' and Python-Markdown's anchors: `1. Größe - a_b v2.0` gives `1-groe-a_b-v20`. */
export const mkdocs: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  duplicates,
  whenEmpty: '_1',
  headingIds: true,
})
