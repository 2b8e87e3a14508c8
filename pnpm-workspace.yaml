packages:
  - packages/*
  - tools/*
  - examples

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# .npmrc silences npm, and pnpm reads that too.
loglevel: info
