// The build rewrites no import of an .astro file, so the component needs the stylesheet beside it.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'

export default function copyStylesheet(outDir) {
  const stylesheet = join(import.meta.dirname, '../dom-toc/src/style.css')
  copyFileSync(stylesheet, join(outDir, 'component/style.css'))
}
