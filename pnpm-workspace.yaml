packages:
  - packages/*
  - examples/*
  - editors/vscode
  - bench
  - test

# Nothing here needs an install script: native parts ship prebuilt in their packages.
ignoredBuiltDependencies:
  - '@tree-sitter-grammars/tree-sitter-lua'
  - '@tree-sitter-grammars/tree-sitter-toml'
  - esbuild
  - tree-sitter-c
