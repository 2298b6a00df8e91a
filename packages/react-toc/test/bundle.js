import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const folder = join(import.meta.dirname, '..')

/** Bundle `contents`. The root tsconfig.json sends `@tocsmith/*` to the source. */
export function bundle(contents, { react = 19, ...options } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: folder },
    absWorkingDir: folder,
    tsconfig: join(folder, '../../tsconfig.json'),
    alias: react === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
    jsx: 'automatic',
    bundle: true,
    write: false,
    ...options,
  })
  return outputFiles[0].text
}

/** The exports of `contents`, with the chosen version of React all the way down. */
export function load(contents, react) {
  const module = {}
  const run = new Function('module', 'require', bundle(contents, { react, platform: 'node' }))
  run(module, createRequire(import.meta.url))
  return module.exports
}

/** `render(props)` gives the server's HTML for a `<TableOfContents>`. */
export const loadServer = (react) =>
  load(
    `import { TableOfContents } from '@tocsmith/react-toc'
    import { renderToString } from 'react-dom/server'
    export { createElement, version } from 'react'
    export const render = (props) => renderToString(<TableOfContents {...props} />)`,
    react,
  )
