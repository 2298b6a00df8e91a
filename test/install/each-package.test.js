// Each package is installed as the only dependency of a project, with pnpm's hoisting off, so
// that an import which it does not declare cannot be found.
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { entryPoints, packages, root } from '../../scripts/workspace.js'
import { INSTALL_TIMEOUT, run, scratchFolder, writeFiles } from './scratch.js'

const scratch = scratchFolder()
const pnpm = (cwd, ...args) => run(cwd, 'npx', '--yes', '--prefer-offline', 'pnpm@10', ...args)
const tarball = ({ name, manifest }) => `file:${scratch}/tocsmith-${name}-${manifest.version}.tgz`

const heading = `{type: 'heading', depth: 1, children: [{type: 'text', value: 'Tea'}]}`
const element = `{type: 'element', tagName: 'h1', properties: {}, children: [{type: 'text', value: 'Tea'}]}`
const block = `{_type: 'block', style: 'h1', children: [{_type: 'span', text: 'Tea'}]}`

/** For each package: a program whose result mentions the ID `tea`, and what else that needs. */
const uses = {
  cli: {
    code: `(await import('node:child_process')).execSync(
      'node_modules/.bin/tocsmith --json --lang lua', {input: 'function Tea() end'}).toString()`,
  },
  core: { code: `m.github('Tea')` },
  code: { code: `await m.outlineCode('function Tea() end', {lang: 'lua'})` },
  html: { code: `m.addIds('<main><h1>Tea</b>', {root: 'main'}).toc` },
  formats: { code: `await m.outline('<h1>Tea', {lang: 'html'})` },
  text: { code: `m.applySplices('#', [{start: 1, end: 1, text: 'tea'}])` },
  'html-rules': {
    code: `m.readLabel(${element.replace('Tea', 'tea')}, (await import('@tocsmith/html-rules/hast')).hastTree)`,
  },
  markdown: {
    code: `(await (await (await import('@tocsmith/markdown/languages')).markdownLanguages[0].load())
      .read('# &copy;\\n# tea', {})).headings`,
  },
  markups: {
    code: `(await (await import('@tocsmith/markups/languages')).markupLanguages
      .find(({name}) => name === 'rest').load()).read('tea\\n===', {})`,
  },
  site: {
    code: `await (async ({writeFileSync}) => {
      writeFileSync('a.md', '[x](#tea)')
      return m.checkSite('.')
    })(await import('node:fs'))`,
  },
  profiles: {
    code: `(await (await m.generators.mkdocs.load())({folder: '/', files: {kindOf: () => 'missing'}}))
      .addressesOf('/docs/tea.md')[0].slice(1)`,
  },
  'remark-toc': { code: `m.toc({type: 'root', children: [${heading}]}).map` },
  'rehype-toc': { code: `m.addToc({type: 'root', children: [${element}]}, {selector: 'h1'})` },
  'markdown-it-toc': {
    needs: { 'markdown-it': '^14' },
    code: `(await import('markdown-it')).default().use(m.default).render('# Tea')`,
  },
  // These three stand in for their hosts. test/pipelines has the real ones.
  'satteri-toc': {
    code: `((data) => {
      m.default().after({type: 'root', children: [${element}]}, {data, setProperty() {}})
      return data
    })({})`,
  },
  'astro-toc': {
    code: `await (async () => m.default({tea: 1}))().catch(({message}) => message.replaceAll('"', '#'))`,
  },
  'eleventy-toc': {
    code: `await new Promise((done) => m.default({
      addTransform() {}, on() {}, addFilter: (_, filter) => done(filter('<h1 id=tea>Tea')),
    }))`,
  },
  'portable-text-toc': { code: `m.portableTextToc([${block}]).toc` },
  'metalsmith-doctoc': {
    code: `await (async (files) => {
      const metalsmith = (await import('metalsmith')).default('.')
      await metalsmith.run(files, [m.default()])
      return files['a.html'].doctoc
    })({'a.html': {doctoc: true, contents: Buffer.from('<h1>Tea</h1>')}})`,
  },
  'metalsmith-links': {
    code: `await (await import('metalsmith')).default('.')
      .run({'a.html': {contents: Buffer.from('<a href="#tea">')}}, [m.default()]).catch(String)`,
  },
  'language-server': {
    code: `await (async ({PassThrough}) => {
      const [input, output] = [new PassThrough(), new PassThrough()]
      m.startServer({input, output})
      const textDocument = {uri: 'untitled:1', languageId: 'markdown', version: 1, text: '# tea'}
      for (const message of [
        {id: 1, method: 'initialize', params: {capabilities: {}}},
        {method: 'textDocument/didOpen', params: {textDocument}},
        {id: 2, method: 'textDocument/documentSymbol', params: {textDocument}},
      ]) {
        const body = JSON.stringify({jsonrpc: '2.0', ...message})
        input.write('Content-Length: ' + body.length + '\\r\\n\\r\\n' + body)
      }
      return new Promise((done) => output.on('data', (data) => data.includes('"id":2') && done(String(data))))
    })(await import('node:stream'))`,
  },
  'dom-toc': {
    needs: { jsdom: '^29' },
    code: `m.addIds(new (await import('jsdom')).JSDOM('<h1>Tea').window.document)`,
  },
  'react-toc': {
    needs: { 'react-dom': '^19' },
    code: `(await import('react-dom/server')).renderToString(
      (await import('react')).createElement(m.TableOfContents, {
        outline: [{level: 1, text: 'Tea', id: 'tea', children: []}],
      }))`,
  },
}

beforeAll(async () => {
  await pnpm(root, '--filter', './packages/*', 'pack', '--pack-destination', scratch)
  const overrides = Object.fromEntries(packages.map((each) => [each.manifest.name, tarball(each)]))
  writeFiles(scratch, {
    'package.json': { private: true },
    'pnpm-workspace.yaml': { packages: ['*'], hoist: false, overrides },
  })
  for (const each of packages) {
    const { name, manifest } = each
    // Peers in the versions that the package is developed with, which run on the oldest Node.
    const peers = Object.keys(manifest.peerDependencies ?? {})
      .flatMap((peer) => [peer, `@types/${peer}`])
      .map((peer) => [peer, manifest.devDependencies?.[peer]])
    const imports = entryPoints
      .filter((entry) => entry.name === name && entry.source && !entry.path.includes('/internal'))
      // This one is for a browser's console, and runs as it loads.
      .filter(({ file }) => file !== 'audit-script.js')
      .map(({ path }, index) => `export * as entry${index} from '@tocsmith/${path}'`)
    writeFiles(join(scratch, name), {
      'package.json': {
        dependencies: {
          [manifest.name]: tarball(each),
          ...Object.fromEntries(peers),
          ...uses[name]?.needs,
        },
      },
      'imports.mts': imports.join('\n'),
      'use.mjs': `${imports.join('\n')}
        ${manifest.exports['.'] ? `import * as m from '${manifest.name}'` : ''}
        console.log(JSON.stringify(${uses[name]?.code}))`,
    })
  }
  await pnpm(scratch, 'install', '--prefer-offline', '--no-frozen-lockfile', '--ignore-scripts')
}, INSTALL_TIMEOUT)

test.each(packages)('$name works with only its declared dependencies', async ({ name }) => {
  expect(await run(join(scratch, name), 'node', 'use.mjs')).toMatch(/["#]tea\b/)
})

test('the types of each package need only its declared dependencies', async () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const files = packages.map(({ name }) => `${name}/imports.mts`)
  const types = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node']
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', ...types]
  const output = await run(scratch, 'node', tsc, ...flags, ...files).catch(({ stdout }) => stdout)
  // Faults inside the declarations of third parties are not ours to mend.
  const isOurs = (line) => /^(\S*@tocsmith\/|\S*imports\.mts|error)/.test(line)
  expect(output.split('\n').filter(isOurs)).toEqual([])
})

test.each(['remark-toc', 'rehype-toc'])('%s brings no encodings, RDF or parser', async (name) => {
  const tree = await pnpm(join(scratch, name), 'list', '--depth', 'Infinity', '--parseable')
  expect(tree).toContain('github-slugger')
  expect(tree).not.toMatch(/@exodus|rdfjs|parse5/)
})
