// npm runs this before it packs, and when it installs the package from git. pnpm runs it after
// its own install, which is the first step here, so there it must do nothing.
import { execSync } from 'node:child_process'
import { isBuilt } from './build-stamp.js'
import { root } from './workspace.js'

const { npm_config_user_agent: agent = '', npm_config_ignore_scripts: ignored } = process.env

// In an install from git, npm runs it twice.
if (
  !process.env.TOCSMITH_PREPARING &&
  ignored !== 'true' &&
  !isWorkspaceInstall() &&
  !isBuilt('release')
) {
  // Standard output belongs to `npm pack`, which prints the tarball's name there.
  const options = { cwd: root, stdio: ['ignore', 2, 2], env: buildEnvironment() }
  execSync('npm run setup -- --filter . --filter "./packages/*"', options)
  execSync('npm run build -- --release', options)
}

function isWorkspaceInstall() {
  return agent.startsWith('pnpm/') && process.env.INIT_CWD?.startsWith(root)
}

/** The installing project's flags (`--global`, `--omit=dev`, `--dry-run`) are not for this build. */
function buildEnvironment() {
  const inherited = /^(npm_config_(global|location|prefix|omit|production|dry_run)|node_env)$/i
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name))
  return { ...Object.fromEntries(kept), TOCSMITH_PREPARING: '1' }
}
