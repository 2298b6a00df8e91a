packages:
  - packages/*
  - examples/*
  - bench
  - test

# Nothing here needs an install script: native parts ship prebuilt in their packages.
ignoredBuiltDependencies:
  - esbuild
