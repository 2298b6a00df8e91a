/** Titles on which the generators' slugs differ. */
export const hardHeadings = `
## Größe & Maße

## 1. First step

## Use \`a_b.c()\` *now*

## What's new? (v2.0)

## Lap

## Lap

## Lap 1

## A [link](https://example.org/) inside

## 安装 guide

## स्थापना notes

## Wait -- what

### Été, déjà
`

/** A list of links, one to a line. A label says what its link is: `live`, `dead` or `made`. */
export function links(rows) {
  return Object.entries(rows)
    .map(([label, url]) => `- ${/picture/.test(label) ? '!' : ''}[${label}](${url})\n`)
    .join('')
}

export const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>\n'
