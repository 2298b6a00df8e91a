/**
 * Time each contender in turn, round after round, so that all meet the same machine, and print
 * the medians. A contender is `run`, or `{setup, run}` where `run` gets what the untimed `setup`
 * returns. The first is ours; the others are printed with how many times longer they take.
 * No collection is forced: that makes V8 drop compiled code, which no real run does.
 * Returns the median milliseconds by name.
 */
export async function compare(title, contenders, { bytes, rounds = 9, warmUp = 2 } = {}) {
  const times = new Map(Object.keys(contenders).map((name) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) {
      const { setup, run } = typeof contender === 'function' ? { run: contender } : contender
      const input = await setup?.()
      const start = performance.now()
      await run(input)
      if (round >= 0) times.get(name).push(performance.now() - start)
    }
  }

  const medians = [...times].map(([name, list]) => [name, median(list)])
  console.log(`\n${title}`)
  for (const [index, [name, time]] of medians.entries()) {
    const speed = bytes ? `${(bytes / 1e3 / time).toFixed(1).padStart(8)} MB/s` : ''
    const ratio = index > 0 ? `${(time / medians[0][1]).toFixed(2).padStart(8)}×` : ''
    console.log(`  ${name.padEnd(36)}${time.toFixed(1).padStart(10)} ms${speed}${ratio}`)
  }
  return Object.fromEntries(medians)
}

/** Print a figure beside its target, `{atLeast}` or `{atMost}`. A miss sets the exit code. */
export function target(name, value, { atLeast, atMost, unit = '×' }) {
  const met = atLeast === undefined ? value <= atMost : value >= atLeast
  const goal = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`
  console.log(`  ${met ? 'met' : 'MISSED'}: ${name} ${value.toFixed(2)}${unit} (${goal}${unit})`)
  if (!met) process.exitCode = 1
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}
