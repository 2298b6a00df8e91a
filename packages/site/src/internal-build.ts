// The end of a generator's build, for its plugins. It may change in any release.
export { addressIn } from '@tocsmith/profiles'
export { bytesWorkspace } from './node/check-site.js'
export { buildChecks, finishBuild } from './node/finish-build.js'
export type { BuildOptions, BuildOutput } from './node/finish-build.js'
export { finishFolder, folderChecks, type FolderOptions } from './node/finish-folder.js'
