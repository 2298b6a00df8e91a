import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

test.each(['markdown/src/format.ts', 'formats/src/update/markdown/plan.ts'])(
  '%s loads no parser and no table of entities until it needs one',
  async (entry) => {
    const path = fileURLToPath(new URL(`../../${entry}`, import.meta.url))
    const { metafile } = await build({
      entryPoints: [path],
      ...{
        bundle: true,
        splitting: true,
        format: 'esm',
        outdir: 'unused',
        write: false,
        metafile: true,
      },
    })
    const { outputs } = metafile
    const eager = new Set([
      Object.keys(outputs).find((name) => outputs[name].entryPoint?.endsWith(entry)),
    ])
    for (const name of eager) {
      for (const { kind, path } of outputs[name].imports)
        if (kind !== 'dynamic-import') eager.add(path)
    }
    const inputs = [...eager].flatMap((name) => Object.keys(outputs[name].inputs))
    expect(inputs).toContainEqual(expect.stringContaining('scanner'))
    expect(
      inputs.filter((name) => /node_modules\/(entities|parse5|htmlparser2)/.test(name)),
    ).toEqual([])
  },
)
