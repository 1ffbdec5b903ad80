packages:
  - packages/*
  - examples
  - bench

# esbuild's binary ships in an optional dependency, so its install script has nothing to do.
allowBuilds:
  esbuild: false

# Each package names tsup itself: pnpm relinks the root's commands while the packages' `prepare` scripts are running.
catalog:
  tsup: 8.5.1
