// The stylesheet is dom-toc's, and is offered here too so that one package is enough to import.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'

export default function copyStylesheet(outDir) {
  copyFileSync(join(import.meta.dirname, '../dom-toc/src/style.css'), join(outDir, 'style.css'))
}
