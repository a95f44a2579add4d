packages:
  - packages/*
  - testing
  - examples
  - bench

# Optional peers are the user's choice; nothing here should pull them in unasked.
autoInstallPeers: false

# Their binaries come as ordinary packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs

# The test kit runs the built packages, and their tests use the kit.
ignoreWorkspaceCycles: true
