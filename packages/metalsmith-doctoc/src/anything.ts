import type { Check } from '@tocsmith/core/adapter'

/** For a value that is someone else's to check. */
export const anything: Check = ['anything', () => true]
