# shellcheck shell=bash
# A new, minimal system to test in. It needs root or user namespaces.

own_release() {
    sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# shellcheck disable=SC2016 # apt expands that
own_package_source() {
    apt-get indextargets --format '$(REPO_URI)' "Release: $(own_release)" 'Component: main' | sed -n 1p
}

# with_new_root RELEASE OPTION...: makes it with mmdebstrap, whose hooks among the options do the
# work, and removes it. Mounts are in a namespace of their own, so the removal cannot reach the host.
with_new_root() {
    local command=(mmdebstrap) sources=()
    # For other users mmdebstrap makes the namespace, and borrows devices as it cannot make them.
    ((EUID != 0)) || command=(unshare --mount --propagation private mmdebstrap --skip=chroot/mount/dev)
    # Ubuntu's source has no Debian.
    if grep -qx -e ID=debian -e "VERSION_CODENAME=$1" /etc/os-release; then
        sources=("deb $(own_package_source) $1 main")
    fi
    nice "${command[@]}" --variant=apt --format=null --dpkgopt=force-unsafe-io "${@:2}" "$1" - "${sources[@]}"
}

# enter_root FOLDER COMMAND...: runs it there, with terminals and shared memory of its own, and with
# none of our variables but a proxy.
enter_root() {
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts" &&
        mount -t tmpfs tmpfs "$1/dev/shm" &&
        chroot "$1" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
            ${http_proxy:+"http_proxy=$http_proxy"} "${@:2}"
}

# session_hook COMMAND: the option that has mmdebstrap do that. The mounts end with the command.
# shellcheck disable=SC2016 # mmdebstrap's shell expands those
session_hook() {
    printf -- '--customize-hook=unshare --mount bash -c %s - "$1" %s' \
        "'. tb/tests/install/root.sh && enter_root \"\$@\"'" "$1"
}
