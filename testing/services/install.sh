# Sourced from the root by bin/test and bin/interop. Installs what their tests start.

# Installs the Debian package that provides a missing command, or says what to install. A third
# argument names a function that puts the package on the path.
need() {
  command -v "$1" >/dev/null && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq
    # The tests start what they need on loopback, so no package may start a service of its own.
    [ -e /usr/sbin/policy-rc.d ] || local unblock=/usr/sbin/policy-rc.d
    [ -z "${unblock:-}" ] || install -m 755 <(printf '#!/bin/sh\nexit 101\n') "$unblock"
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$2" >/dev/null || true
    rm -f "${unblock:-}"
    "${3:-true}"
    command -v "$1" >/dev/null || { echo "$0: could not install $2." >&2; exit 2; }
  else
    echo "$0: $1 is needed. On Debian, it is in the package $2." >&2
    exit 2
  fi
}

need javac default-jdk-headless
need mvn maven
need npm npm
need curl curl
need jq jq
need python3 python3
need openssl openssl
PATH=$PATH:/usr/sbin
need nginx nginx-light
need caddy caddy
need pgbouncer pgbouncer
command -v chromium chromium-browser google-chrome >/dev/null || need chromium-headless-shell chromium-headless-shell

bin/install-packages testing/services
