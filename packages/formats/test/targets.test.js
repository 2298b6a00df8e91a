import { readDocument, readTargets, toTargets } from '@tocsmith/formats/internal'
import { referencesOf } from '@tocsmith/text'
import { expect, test } from 'vitest'

const text = `# Tea {#own}

[a](#b) and a note[^1]

[span]{#span} <a id="raw"></a>

<!--@include: ./part.md-->

--8<-- "snippet.md"

<Api />

\`\`\`{r chunk}
\`\`\`

[^1]: Note
`

test.each(['github', 'vitepress', 'mkdocs', 'hugo', 'pandoc'])(
  'finds the same targets without the links as with them, under %s',
  async (dialect) => {
    const document = await readDocument(text, { lang: 'markdown', dialect })
    const targets = await readTargets(document)
    expect(targets.ids).toContain('raw')
    expect(targets).toEqual(toTargets(document, await referencesOf(document)))
  },
)
