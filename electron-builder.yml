appId: org.costshare.app
productName: Costshare
artifactName: costshare-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources
icon: resources/icon.png
publish: null

# Everything but sqlite3 is bundled. sqlite3 uses N-API, so the build for Node loads in Electron too.
files:
  - dist/desktop/**
  - LICENSE
  - '!**/node_modules/sqlite3/{deps,src}/**'
  - '!**/node_modules/sqlite3/build/{deps,Release/obj*,Release/.deps}/**'
  - '!**/node_modules/sqlite3/build/Release/*.a'
npmRebuild: false
# The solvers open their WebAssembly by a file URL, which cannot point into the archive.
asarUnpack:
  - dist/desktop/*.wasm

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: costshare
    name: Costshare library
    mimeType: application/x-costshare-library

linux:
  target: [AppImage, deb, tar.gz]
  executableName: costshare-desktop
  category: Office
  maintainer: The Costshare authors
  synopsis: Split a joint cost so that nobody walks away
  fileAssociations:
    - ext: game.json
      name: Costshare game
      mimeType: application/x-costshare-game

# Windows and macOS go by the last extension alone, and .json belongs to other programs.
# macOS can still offer the app under Open With.
mac:
  target: [dmg, zip]
  category: public.app-category.finance
  fileAssociations:
    - ext: json
      name: Costshare game
      rank: Alternate

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  # File associations need an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
