// node build.js [folder] builds the site, into build/ unless a folder is given.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import layouts from '@metalsmith/layouts'
import markdown from '@metalsmith/markdown'
import nunjucks from 'jstransformer-nunjucks'
import Metalsmith from 'metalsmith'
import doctoc from 'tocsmith/metalsmith-doctoc'
import links from 'tocsmith/metalsmith-links'

const folder = process.argv[2]
const destination = folder ? resolve(folder) : join(import.meta.dirname, 'build')

/** The pages in reading order, for the layout's menu. */
function listPages(files, metalsmith) {
  const pages = metalsmith
    .match('*.html')
    .map((path) => ({ path, title: files[path].title, order: files[path].order }))
    .sort((a, b) => a.order - b.order)
  metalsmith.metadata({ pages })
}

/** The script in which the layout finds `followToc`. The site works without it. */
function addScript(files) {
  const script = new URL(import.meta.resolve('tocsmith/dom-toc/lite-script.js'))
  files['tocsmith.js'] = { contents: readFileSync(script) }
}

await Metalsmith(import.meta.dirname)
  .destination(destination)
  // A folder of the reader's own may hold other things.
  .clean(!folder)
  // With IDs from marked, there would be none left for the plugin to give.
  .use(markdown({ engineOptions: { headerIds: false, mangle: false } }))
  .use(doctoc({ maxDepth: 3, title: 'On this page' }))
  .use(listPages)
  .use(layouts({ transform: nunjucks, default: 'page.njk', pattern: '*.html' }))
  .use(addScript)
  // Last, so that it sees the layout's links too.
  .use(links())
  .build()

console.log(
  `Built the example site, and found no dead link. Open ${pathToFileURL(join(destination, 'index.html'))}`,
)
