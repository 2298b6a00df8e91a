// The disk and the configuration file, for the other packages. It may change in any release.
export { siteChecks } from './check-site.js'
export { diskWorkspace, identityOf } from './disk.js'
export { topOf } from './git.js'
export { loadProject } from './load-project.js'
export { loadSettings, type LoadedSettings } from './load-settings.js'
export { decode, decodeAs, readBytes, readStandardInput } from './read.js'
export { openOldSite } from './revision-choice.js'
export { systemError } from './system-error.js'
