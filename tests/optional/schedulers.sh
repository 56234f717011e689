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

for name in 'b{1}' '{= $_="x" =}' '%shard%' "it's \$HOME" ':::' '-b'; do
    cp b.txt "./$name"
    expected=$(fr-dist -- a.txt "$name")
    prints "xargs.sh leaves the name $name alone" "$expected" 'sh xargs.sh 2 2 -- a.txt "$name"'
    prints 'and so does parallel.sh' "$expected" 'sh parallel.sh "$name.work" 2 -- a.txt "$name"'
done
prints 'xargs.sh prints one header' "$(fr-dist -O csv -a routes)" 'sh xargs.sh 3 2 -O csv -a routes'
prints 'and so does parallel.sh' "$(fr-dist -O csv -a routes)" 'sh parallel.sh csv 3 -O csv -a routes'
fails 'a count of shards that is no number' 2 usage 'sh xargs.sh many 2 -a routes'

# is_fresh_after CHANGE ARGUMENT...
is_fresh_after() {
    change=$1
    shift
    rm -rf fresh && sh parallel.sh fresh 2 "$@" >before && eval "$change" && fr-dist "$@" >after &&
        ! cmp -s before after && sh parallel.sh fresh 2 "$@" | cmp - after
}
succeeds 'a file changes, but keeps its date' \
    'is_fresh_after "cp dog.txt late && touch -t 200001010000 late" a.txt late'
succeeds 'a folder gains a file' 'is_fresh_after "cp dog.txt routes" -a routes'
succeeds 'a folder loses one' 'is_fresh_after "rm routes/dog.txt" -r a.txt routes'
succeeds 'a listed file changes' 'is_fresh_after "cp b.txt late" -xllist'
succeeds 'the file of a part changes' 'is_fresh_after "cp dog.txt late" a.txt late@1..3'
