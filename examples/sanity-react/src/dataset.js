// Two documents, in the shape that Sanity stores.

const link = { _key: 'link', _type: 'link', href: 'https://en.wikipedia.org/wiki/Gongfu_tea' }

/** Each row is a block: its style, then its spans, as text or as `[text, ...marks]`. */
// prettier-ignore
const rows = [
  ['normal', 'Good tea needs only leaves, water and a few minutes. This guide says how much of each, and what to change when a cup is not to your taste.'],
  ['h2', 'What you need'],
  ['normal', 'A kettle, a pot with room for the leaves to open, and a strainer will do. A small scale helps, as a spoonful of rolled leaves weighs twice as much as a spoonful of open ones.'],
  ['h3', 'Water'],
  ['normal', 'A cup of tea is nearly all water. Draw it fresh, and filter it if your kettle furs up: hard water dulls the aroma and leaves a film on top.'],
  ['h3', 'Leaves'],
  ['normal', 'Start with three grams to a large cup. Whole leaves give up their flavour slowly and can be steeped several times; broken ones give everything at once.'],
  ['h2', 'Green tea'],
  ['normal', 'Green leaves are heated soon after picking, which keeps them fresh and grassy. Boiling water makes them bitter, so let the kettle stand first.'],
  ['h3', 'Timing'],
  ['normal', 'Steep for two minutes at about 75 °C and pour off every drop. Leaves that are left standing in water spoil the second cup.'],
  ['h4', 'Sencha'],
  ['normal', 'Steamed leaves are quicker. Give them one minute, and the second infusion only a few seconds.'],
  ['h4', 'Lóngjǐng'],
  ['normal', 'Pan-fired leaves take a little more heat. Many people brew them in a tall glass and top it up as they drink.'],
  ['h3', 'Why it is ', ['not', 'em', 'strong'], ' meant to be bitter'],
  ['normal', 'Heat draws out the bitter part of the leaf faster than the sweet part. When a cup is harsh, cool the water before you cut down on the leaves.'],
  ['h2', 'Black tea'],
  ['normal', 'Black leaves are fully oxidised and want water straight off the boil. Warm the pot first, or it takes the heat that was meant for the tea.'],
  ['h3', 'Timing'],
  ['normal', 'Three minutes suit a tea that is drunk plain, and five one that has to stand up to milk. For a stronger cup add leaves, not time.'],
  ['h3', 'Brewing ', ['gongfu style', 'link']],
  ['normal', 'Fill a very small pot a third full of leaves and steep for seconds at a time. The flavour shifts from one infusion to the next, and good leaves last for eight or more.'],
  ['h2', 'Storing'],
  ['normal', 'Keep tea in a closed tin, away from light and spices.'],
  ['h2', 'Cleaning up'],
  ['normal', 'Rinse the pot with hot water, and leave the lid off.'],
]

const body = rows.map(([style, ...spans], row) => ({
  _key: `block-${row}`,
  _type: 'block',
  style,
  markDefs: spans.flat().includes(link._key) ? [link] : [],
  children: spans.map((span, index) => {
    const [text, ...marks] = [span].flat()
    return { _key: `span-${index}`, _type: 'span', text, marks }
  }),
}))

export const dataset = [
  { _id: 'kitchen', _type: 'series', title: 'Kitchen notes' },
  {
    _id: 'tea',
    _type: 'post',
    title: 'Brewing loose-leaf tea',
    slug: { _type: 'slug', current: 'loose-leaf-tea' },
    series: { _type: 'reference', _ref: 'kitchen' },
    body,
  },
]
