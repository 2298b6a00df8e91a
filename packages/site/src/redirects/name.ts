export const REDIRECT_FILE = 'tocsmith.redirects.json'

/** The version of the format that this release writes, and the newest that it reads. */
export const REDIRECT_VERSION = 1
