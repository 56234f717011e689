#!/bin/sh
# The examples for xargs -P and GNU parallel, against one plain run. POSIX promises neither
# program, so `make check` leaves this out; `sh tests/run.sh tests/optional/schedulers.sh` runs it.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples/." .
cp b.txt 'with space'
PARALLEL_HOME=$work
export PARALLEL_HOME
plain=$(fr-dist -x -a routes a.txt 'with space')

prints 'xargs.sh' "$plain" 'sh xargs.sh 11 2 -x -a routes a.txt "with space"'
fails 'xargs.sh fails if a shard does' 2 ': missing: ' 'sh xargs.sh 2 2 -a routes missing'
prints 'parallel.sh' "$plain" 'sh parallel.sh whole 11 -x -a routes a.txt "with space"'
fails 'parallel.sh does not mix two commands' 2 'another command' 'sh parallel.sh whole 11 -a routes'

printf 'a.txt\t%s\n' b.txt late a.txt routes/hill.txt >list
fails 'parallel.sh fails if a shard does' 2 ': late: ' 'sh parallel.sh broken 3 -l list'
cp routes/canal.txt late
prints 'parallel.sh resumes' "$(fr-dist -l list)" 'sh parallel.sh broken 3 -l list'
prints 'and repeats only the failed shard' '1 2 2 3' 'sed 1d broken/log | cut -f 1 | sort | xargs'
