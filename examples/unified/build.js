import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { audit } from 'tocsmith'
import rehypeToc from 'tocsmith/rehype-toc'
import remarkToc from 'tocsmith/remark-toc'
import { unified } from 'unified'

const path = join(import.meta.dirname, 'guide.md')
const file = await unified()
  .use(remarkParse)
  .use(remarkGfm)
  // Fills the "Contents" section, and hands each heading's ID on to remark-rehype.
  .use(remarkToc)
  .use(remarkRehype)
  // Keeps those IDs, adds permalinks, and leaves the whole outline in `file.data.toc`.
  .use(rehypeToc, { permalinks: true })
  .use(rehypeStringify)
  .process({ path, value: await readFile(path) })

for (const { rule, message } of audit(file.data.toc)) console.warn(`${rule}: ${message}`)

const page = join(import.meta.dirname, 'build/index.html')
await mkdir(join(page, '..'), { recursive: true })
await writeFile(
  page,
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Brewing tea</title>
<style>
  body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui }
  .permalink { color: gray; text-decoration: none }
</style>
<main>${file}</main>
`,
)
console.log(`Wrote ${page}`)
