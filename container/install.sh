#!/bin/sh
# Builds the source in the working folder, and links its command into $1, or /usr/local/bin.
set -eu
bin="${1:-/usr/local/bin}"

# The downloads stay out of the image.
downloads="$PWD/.downloads"
npm_config_cache="$downloads/npm" npm_config_store_dir="$downloads/pnpm" \
    XDG_CACHE_HOME="$downloads/cache" node tools/build.js install bundle
rm -rf "$downloads"

# The source keeps the modes that it had, and jobs do not run as the user who builds.
chmod -R a+rX .
ln -s "$PWD/packages/cli/bin/wholecell.js" "$bin/wholecell"
"$bin/wholecell" --version
