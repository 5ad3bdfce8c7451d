# shellcheck shell=bash
# How the scripts beside this one install what they need.

# debian_install PACKAGE...
debian_install() {
  if dpkg -s "$@" >/dev/null 2>&1; then return; fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

# conda_install FOLDER ARGS...
conda_install() {
  if ! command -v micromamba >/dev/null; then
    echo 'Install micromamba, which fetches the programs that Debian lacks.' >&2
    exit 2
  fi
  micromamba create --yes --quiet --override-channels --channel conda-forge --prefix "$@"
}
