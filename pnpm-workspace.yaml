packages:
  - packages/*
  - tools/*
  - examples

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
