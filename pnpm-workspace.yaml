packages:
  - packages/*
  - playground
  - test

# esbuild finds its binary without its install script.
allowBuilds:
  esbuild: false
