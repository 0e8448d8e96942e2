#!/usr/bin/env bash
# A project fetches the model from a git URL, and builds it where Verilator cannot be found.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

# A repository of the files as they are now, as the checkout may have changes or no history.
mkdir "$scratch/origin"
cd "$scratch/origin"
cp -r "$source_dir"/{CMakeLists.txt,include,model,rtl,scripts,sim,tb} .
git init --quiet --initial-branch main
git add --all
git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet --message Snapshot

expect_example_project_works "-DEANUPC_GIT_URL=file://$scratch/origin"

# The C API is built only on request.
[[ -z $(find "$scratch/project/build" -name 'libeanupc.so*') ]] || fail "the C API was built unasked"

# It adds nothing to what the project installs.
cmake --install "$scratch/project/build" --prefix "$scratch/prefix"
[[ ! -e $scratch/prefix ]] || fail "the fetched project installed files"
