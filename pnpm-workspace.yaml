packages:
  - packages/*
  - examples
  - bench

# esbuild's binary ships in an optional dependency, so its install script has nothing to do.
allowBuilds:
  esbuild: false
