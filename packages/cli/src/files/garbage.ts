/** V8 lets garbage grow to several times what is in use, and a large text counts as in use. */
export async function collectGarbageSooner(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8')
  try {
    setFlagsFromString('--heap-growing-percent=10')
  } catch {
    // The flag only saves memory, and Bun has none.
  }
}
