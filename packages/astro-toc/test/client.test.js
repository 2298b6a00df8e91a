import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test.each(['../dist', '../../../dist/astro-toc'])(
  'the script in %s loads with no bundler, as under `astro dev`',
  async (folder) => {
    const script = readFileSync(new URL(`${folder}/component/client.js`, import.meta.url))
    // A data URL can import no file and no package.
    const loaded = await import(`data:text/javascript;base64,${script.toString('base64')}`)
    expect(loaded.followLists).toBeTypeOf('function')
  },
)
