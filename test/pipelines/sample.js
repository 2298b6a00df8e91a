// One page for every Markdown pipeline, and what each must make of it.

export const sample = `# Tea

See [the second lap](#lap-1).

## Größe & \`<weight>\`

### Lap

## Lap

## Main
`

/** Its sidebar, as `listsIn` gives it, where `main` is the ID of the last heading. */
export const sidebar = (main) => [
  'Größe &amp; <code>&lt;weight&gt;</code>#größe--weight',
  'Lap#lap',
  'Lap#lap-1',
  `Main#${main}`,
]

/** Files with which `renderCommand` writes the JSX `element` to site/index.html, as a server would. */
export const renderedByReact = (imports, element) => ({
  'render.jsx': `import fs from 'node:fs'
import { renderToString } from 'react-dom/server'
${imports}
fs.mkdirSync('site')
fs.writeFileSync('site/index.html', renderToString(${element}))`,
  'server.config.js': `import fs from 'node:fs'
const own = fs.existsSync('vite.config.mjs') ? await import(process.cwd() + '/vite.config.mjs') : {}
export default { ...own.default, esbuild: { jsx: 'automatic' } }`,
})

export const renderCommand =
  'vite build --ssr render.jsx -c server.config.js && node dist/render.js'
