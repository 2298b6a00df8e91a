// Libraries that the source imports statically and that most runs never call: they are for one
// slug style, sloppy HTML, XML and selectors. Each gets a file of its own, loaded on first use.

/** The package that depends on each library, and the exports that it uses. */
const libraries = {
  speakingurl: { from: 'core', names: ['default'] },
  parse5: { from: 'html', names: ['html', 'InsertionMode', 'Parser', 'Token', 'TokenizerMode'] },
  htmlparser2: { from: 'html', names: ['Parser'] },
  'css-select': { from: 'html-rules', names: ['compile'] },
}

const filter = RegExp(`^(${Object.keys(libraries).join('|')})$`)

/** A plugin that puts a stand-in where each library is imported. */
export const deferLibraries = {
  name: 'defer-libraries',
  setup(hooks) {
    hooks.onResolve({ filter }, ({ path }) => ({ path, namespace: 'deferred' }))
    hooks.onResolve({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      path,
      external: true,
    }))
    hooks.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => {
      const load = `(library ??= require('./${path}.js'))`
      const { names } = libraries[path]
      // A default import is bound at once, so it cannot be a getter.
      const exported = names.includes('default')
        ? `(...args) => ${load}.default(...args)`
        : `{${names.map((name) => `get ${name}() { return ${load}.${name} }`)}}`
      return { contents: `let library; module.exports = ${exported}` }
    })
  },
}

/** The build options that make the libraries' own files. */
export const deferredChunks = {
  entryPoints: Object.keys(libraries).map((name) => ({ in: `library:${name}`, out: name })),
  plugins: [
    {
      name: 'libraries',
      setup(hooks) {
        hooks.onResolve({ filter: /^library:/ }, ({ path }) => ({ path, namespace: 'library' }))
        hooks.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => {
          const name = path.replace('library:', '')
          const { from, names } = libraries[name]
          const resolveDir = `${import.meta.dirname}/../../${from}`
          return { contents: `export { ${names} } from '${name}'`, resolveDir }
        })
      },
    },
  ],
}
