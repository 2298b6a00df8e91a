import doctoc from '@tocsmith/metalsmith-doctoc'
import Metalsmith from 'metalsmith'

/** Run Metalsmith on files in memory. A file is its contents, or an object with `contents`. */
export function runFiles(files, ...plugins) {
  const entries = Object.entries(files).map(([name, file]) => {
    const { contents, ...data } = file.contents === undefined ? { contents: file } : file
    return [name, { ...data, contents: Buffer.from(contents) }]
  })
  return Metalsmith(import.meta.dirname).run(Object.fromEntries(entries), plugins)
}

/** One flagged page through the plugin: its text, its tree, and the IDs that the tree lists. */
export async function runPage(contents, options, flag = true, name = 'page.html') {
  const files = await runFiles({ [name]: { contents, doctoc: flag } }, doctoc(options))
  const tree = files[name].doctoc
  const ids = tree.childrenAll.map(({ heading }) => heading.id)
  return { html: String(files[name].contents), tree, ids }
}
