import { Disposable, Range, window } from 'vscode'
import { command } from './messages.js'
import type { SectionEdit } from './section-edit.js'
import type { SectionView } from './section-view.js'
import { holds, type Section } from './section.js'

/** Nothing if the user cancels. */
type Ask = (section: Section) => SectionEdit | Promise<SectionEdit | undefined>

const orders = [
  { label: 'A to Z', how: { ignoreCase: true } },
  { label: 'A to Z, at every level', how: { ignoreCase: true, deep: true } },
  { label: 'Z to A', how: { ignoreCase: true, reverse: true } },
  { label: 'Reverse the present order', how: { flip: true } },
]

const edits: Record<string, Ask> = {
  moveUp: ({ index }) => ({ operation: 'up', node: index }),
  moveDown: ({ index }) => ({ operation: 'down', node: index }),
  promote: ({ index }) => ({ operation: 'promote', node: index }),
  demote: ({ index }) => ({ operation: 'demote', node: index }),
  moveTo: askForPlace,
  rename: askForTitle,
  sort: askForOrder,
  sortSiblings: ({ parent }) => askForOrder(parent),
}

/** A menu gives a command its section. From a key or the palette, it is the one at the cursor. */
export function provideSectionCommands(view: SectionView): Disposable {
  async function atCursor(): Promise<Section> {
    const tree = await view.read()
    const section = tree?.at(window.activeTextEditor?.selection.active.line ?? -1)
    if (!section) throw new Error('put the cursor in a section first')
    return section
  }

  // A key that is held down must not start on a text that its last press is about to change.
  let last = Promise.resolve()
  const editCommands = Object.entries(edits).map(([name, ask]) =>
    command(name, (given?: Section) => {
      const done = last.then(async () => {
        const section = given?.tree ? given : await atCursor()
        const edit = await ask(section)
        if (edit) await view.edit(section.tree, edit)
      })
      last = done.catch(() => {})
      return done
    }),
  )
  return Disposable.from(command('goTo', goTo), ...editCommands)
}

/** The focus stays in the tree, for its keys. */
async function goTo({ tree, titleRange: { start } }: Section): Promise<void> {
  const selection = new Range(start.line, start.character, start.line, start.character)
  const viewColumn = window.activeTextEditor?.viewColumn
  await window.showTextDocument(tree.document, { selection, viewColumn, preserveFocus: true })
}

async function askForTitle({ index, written, tree }: Section): Promise<SectionEdit | undefined> {
  if (!tree.hasHeadings) throw new Error('in code and under rules, change a title in the text')
  const to = await window.showInputBox({
    title: 'Rename Section',
    prompt: 'Links to the section follow.',
    value: written,
    validateInput: (title) => (title.trim() ? undefined : 'A section needs a title.'),
  })
  return to === undefined ? undefined : { operation: 'rename', node: index, to, markup: true }
}

/** With no `parent`, the top level is sorted. */
async function askForOrder(parent: Section | undefined): Promise<SectionEdit | undefined> {
  if (parent?.children.length === 0) throw new Error(`"${parent.text}" has no subsections to sort`)
  const title = parent ? `Sort the Sections Under "${parent.text}"` : 'Sort the Top Level'
  const order = await window.showQuickPick(orders, { title })
  return order && { operation: 'sort', node: parent?.index, ...order.how }
}

async function askForPlace(section: Section): Promise<SectionEdit | undefined> {
  const title = `Move "${section.text}"`
  const targets = section.tree.all
    .filter((other) => !holds(section, other))
    .map(({ text, parent, index }) => ({
      label: withoutIcons(text),
      description: withoutIcons(parent?.text ?? ''),
      index,
    }))
  const target = await window.showQuickPick(targets, { title, placeHolder: 'To which section?' })
  if (!target) return undefined
  const places = ['Under', 'Before', 'After'].map((side) => ({
    label: `${side} "${target.label}"`,
    position: { [side.toLowerCase()]: target.index },
  }))
  const place = await window.showQuickPick(places, { title })
  return place && { operation: 'move', node: section.index, ...place.position }
}

/** In a list of choices, `$(name)` would be an icon. */
function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(')
}
