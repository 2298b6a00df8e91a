import { join } from 'node:path'
import { defineConfig, runnerImport } from 'vite'

/** Renders the page on the server: for each request under `vite`, once under `vite build`. */
const serverRender = {
  name: 'server-render',
  async transformIndexHtml(template) {
    const { module } = await runnerImport(join(import.meta.dirname, 'src/server.jsx'), {
      oxc: { jsx: { development: false } },
    })
    return module.render(template)
  },
}

export default defineConfig({
  plugins: [serverRender],
  build: {
    outDir: 'build',
    // 'use client' is for Server Components, and means nothing to this bundle.
    rolldownOptions: { onwarn: (log, warn) => log.code === 'MODULE_LEVEL_DIRECTIVE' || warn(log) },
  },
})
