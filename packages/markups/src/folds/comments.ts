/** What opens a comment, and what closes it if the end of the line does not. */
export type Comment = readonly [opening: string, closing?: string]

const table: [comments: Comment[], endings: string][] = [
  [[['"']], 'vim vimrc gvimrc _vimrc exrc'],
  [
    [['#']],
    'sh bash zsh bashrc zshrc profile fish py rb pl pm r tcl yml yaml toml conf cfg nix ps1 mk makefile gitconfig',
  ],
  [
    [['//'], ['/*', '*/']],
    'c h cc cpp hpp cs go java js mjs cjs jsx ts tsx kt php rs scala scss swift zig',
  ],
  [[['/*', '*/']], 'css'],
  [[['--']], 'lua sql hs elm'],
  [[['%']], 'tex sty cls erl'],
  [[[';']], 'el lisp clj scm ini asm'],
  [[['<!--', '-->']], 'html htm xhtml xml svg md markdown'],
]

/** The comments that fold markers stand in, going by the file's name as Vim does. */
export function commentsOf(path = ''): Comment[] {
  const ending = path
    .split(/[\\/.]/)
    .at(-1)!
    .toLowerCase()
  return table.find(([, endings]) => endings.split(' ').includes(ending))?.[0] ?? []
}
