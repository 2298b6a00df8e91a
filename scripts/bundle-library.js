import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { licenceNotices } from './licences.js'

/**
 * Write the module `entry` to `outfile` with the libraries that it imports inside it, and their
 * licences on top. It is for a library of which we use little, and which would bring users much.
 */
export async function bundleLibrary(entry, outfile, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    ...options,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0)
  const notices = licenceNotices(used.map((path) => resolve(path)))
  writeFileSync(outfile, `/*!\n${notices}*/\n${outputFiles[0].text}`)
}
