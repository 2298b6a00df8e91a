import type { CodeLanguage } from './outline/read-code.js'
import type { Language } from '@tocsmith/text'

type Names = Partial<Record<'aliases' | 'extensions' | 'files' | 'interpreters', string>>

/** Each of `names` is a list with spaces between. */
function row(name: CodeLanguage, title: string, names: Names): Language {
  return {
    name,
    title,
    ...Object.fromEntries(Object.entries(names).map(([key, list]) => [key, list.split(' ')])),
    async load() {
      // By the package's name, so that the command's bundle can leave the parsers outside.
      const { readCodeFile } = await import('@tocsmith/code/internal')
      return { read: (source) => readCodeFile(source, name) }
    },
  }
}

export const codeLanguages: Language[] = [
  row('c', 'C', { extensions: '.c' }),
  // A .h file may hold either language, and the C++ grammar reads the declarations of both.
  row('cpp', 'C++', {
    aliases: 'c++ clike h h++ hpp',
    extensions: '.cpp .cc .cxx .c++ .h .hpp .hh .hxx .h++ .ipp .tcc .ino',
  }),
  row('csharp', 'C#', { aliases: 'c# cs', extensions: '.cs .csx' }),
  row('go', 'Go', { aliases: 'golang', extensions: '.go' }),
  row('java', 'Java', { extensions: '.java' }),
  row('javascript', 'JavaScript', {
    aliases: 'js mjs cjs jsx javascriptreact',
    extensions: '.js .mjs .cjs .jsx',
    interpreters: 'node nodejs',
  }),
  row('typescript', 'TypeScript', {
    aliases: 'ts',
    extensions: '.ts .mts .cts',
    interpreters: 'deno bun ts-node tsx',
  }),
  row('tsx', 'TypeScript with JSX', { aliases: 'typescriptreact', extensions: '.tsx' }),
  row('lua', 'Lua', { extensions: '.lua .rockspec', interpreters: 'lua luajit' }),
  row('php', 'PHP', { extensions: '.php .phtml', interpreters: 'php' }),
  row('python', 'Python', {
    aliases: 'py',
    extensions: '.py .pyi .pyw',
    files: 'sconstruct sconscript',
    interpreters: 'python pypy',
  }),
  row('ruby', 'Ruby', {
    aliases: 'rb',
    extensions: '.rb .rake .gemspec .ru',
    files: 'rakefile gemfile vagrantfile',
    interpreters: 'ruby jruby',
  }),
  row('rust', 'Rust', { aliases: 'rs', extensions: '.rs' }),
  row('sh', 'Shell', {
    aliases: 'bash shell shellscript zsh',
    extensions: '.sh .bash .ksh .zsh',
    files: '.bashrc .bash_profile .bash_aliases .profile .zshrc pkgbuild',
    interpreters: 'sh bash dash ash ksh zsh',
  }),
  row('ini', 'INI', {
    extensions: '.ini .cfg .desktop .service',
    files: '.editorconfig .gitconfig .gitmodules .npmrc',
  }),
  row('json', 'JSON', {
    aliases: 'jsonc jsonl',
    extensions: '.json .jsonc .jsonl .ndjson .geojson .webmanifest',
    files: '.babelrc composer.lock',
  }),
  row('toml', 'TOML', { extensions: '.toml', files: 'cargo.lock pipfile poetry.lock uv.lock' }),
  {
    ...row('xml', 'XML', {
      extensions: '.xml .xsd .xsl .xslt .svg .rss .atom .plist .csproj .xaml',
    }),
    declaresEncoding: 'xml',
  },
  row('yaml', 'YAML', { aliases: 'yml', extensions: '.yaml .yml', files: '.clang-format' }),
]
