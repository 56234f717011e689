#!/bin/sh
# fr-near: its options and statuses, and that it equals filtering the full table.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

for i in 0 1 3 5 9; do
    printf '0 %s\n10 %s\n' "$i" "$i" >"y$i"
done
printf '0 0 0\n1 1 1\n' >solid

prints '-k, with a tie in input order' "0${tab}y3${tab}y3
2${tab}y3${tab}y5
2${tab}y3${tab}y1" 'fr-near -k 3 y3 y9 y5 y3 y1 y0'
prints '-k cuts a tie in input order' y5 'fr-near -k 1 y3 y5 y1 | cut -f 3'
prints '-k beyond the collection' 'y1 y9' 'fr-near -k 9 y0 y9 y1 | cut -f 3 | xargs'
prints '-t at a distance' 'y1 y3' 'fr-near -t 3 y0 y5 y3 y1 | cut -f 3 | xargs'
prints '-t just below it' y1 'fr-near -t 2.999999999999999999999999999 y0 y5 y3 y1 | cut -f 3'
prints '-k with -t' 'y1 y1' '{ fr-near -k 1 -t 5 y0 y3 y1; fr-near -k 2 -t 2 y0 y3 y1; } |
    cut -f 3 | xargs'
prints 'nothing within -t' 1 'fr-near -t 0.5 y0 y1 y3; echo $?'
prints 'curves from standard input' "sqrt(9/1)${tab}y0${tab}-" 'fr-near -x -k 1 y0 <y3'
prints 'the order is that of the exact values' 'nearer y1' \
    'printf "0 0.99999999999999999999999\n10 0\n" >nearer; fr-near -k 2 y0 y1 nearer | cut -f 3 | xargs'

printf '10 1\n0 1\n' >back
printf '0 0\n4 0\n4 3\n' >corner
printf '4 2\n4 3\n0 0\n4 0\n' >turned
prints '-u' "1${tab}y0${tab}back" 'fr-near -u -t 2 y0 y3 back'
prints '-C' "0${tab}corner${tab}turned" 'fr-near -C -t 1 corner y0 turned'
# The way back from 80 degrees of longitude passes north of every given point.
printf '0 60\n40 50\n80 60\n' >open
printf '0 60\n' | cat open - >closed
prints '-C on the Earth' "0${tab}open${tab}closed" 'fr-near -g -C -t 1 open closed'
prints '-n keeps the input order' "y0${tab}y3
y0${tab}y1" 'fr-near -n -t 3 y0 y5 y3 y1'
prints 'a shard with no query' '0 1' \
    '{ fr-near -s 2/2 -k 1 y0 y1; echo $?; fr-near -s 2/2 -t 1 y0 y1; echo $?; } | xargs'

printf '0 0\n5 40\n6 0\n10 0\n' >spike
printf '0 0\n4 0\n6 0\n10 0\n' >flat
prints '-S passes a bad point by' 'y3 spike' \
    '{ fr-near -k 1 flat spike y3; fr-near -k 1 -S 25% flat y3 spike; } | cut -f 3 | xargs'
prints '-O csv' 'distance,query,curve
1,y0,y1' 'fr-near -O csv -k 1 y0 y1 y3 | tr -d "\r"'
prints '-O json with -n' '{"query":"y0","curve":"y1"}' 'fr-near -O json -n -t 1 y0 y1 y3 | tr -d " "'
mkdir mixed
cp solid mixed/a
cp y0 y1 mixed
prints 'an odd query that sorts first is the one left out' 'y1 y1 2' \
    '{ fr-near -k 1 mixed solid y1; echo $?; } | cut -f 3 | xargs'

fails '-S with -C' 2 '-S is not supported with -C' 'fr-near -C -S 1 -k 1 y0 y1'
fails '-O svg' 2 '-O' 'fr-near -O svg -k 1 y0 y1'
fails '-n with -k' 2 '-n only names' 'fr-near -n -k 1 -t 1 y0 y1'
fails 'neither -k nor -t' 2 'give -k' 'fr-near y0 y1'
fails 'no operand' 2 'queries' 'fr-near -k 1'
fails '-k 0' 2 'from 1 to' 'fr-near -k 0 y0 y1'
fails 'no query' 2 '^fr-near: missing: ' 'fr-near -k 1 missing y1'
fails 'no curve' 2 'found no curve' 'fr-near -k 1 y0 solid'
prints 'bad curves are left out, and the status is 2' 'y1 2' \
    '{ fr-near -k 1 y0 missing solid y1; echo $?; } | cut -f 3 | xargs'
if [ -c /dev/full ]; then
    fails 'a full disk is trouble' 2 'cannot write' 'fr-near -k 1 y0 y1 >/dev/full'
fi

# Walks on a small grid, so that many distances tie.
mkdir queries curves
awk 'BEGIN {
    for (curve = 100; curve < 320; curve++) {
        file = (curve < 120 ? "queries/" : "curves/") curve
        x = int(rand() * 12); y = int(rand() * 12)
        for (i = int(rand() * 6); i >= 0; i--)
            print (x += int(rand() * 5) - 2), (y += int(rand() * 5) - 2) >file
        close(file)
    }
}'
# Such small values differ within 12 digits if they differ at all.
by_distance() {
    LC_ALL=C sort -t "$tab" -k 2,2 -k 1,1n -k 3,3
}
fr-dist -p 12 -r queries curves | by_distance | awk '++seen[$2] <= 7' >nearest
fr-dist -p 12 -t 4 -r queries curves | by_distance >within
for threads in 1 4; do
    succeeds "-k equals the filtered table, -j $threads" \
        "fr-near -j $threads -p 12 -k 7 queries curves >found && cmp found nearest"
    succeeds "-t equals the filtered table, -j $threads" \
        "fr-near -j $threads -p 12 -t 4 queries curves >found && cmp found within"
done
for options in '' -u -C '-S 1' '-u -S 40%'; do
    succeeds "-n $options equals that of fr-dist" "fr-near $options -n -t 2 queries curves >found &&
        fr-dist $options -n -t 2 -r queries curves | cmp - found"
done
for shards in 3 23; do
    succeeds "$shards shards in a row are the whole" "
        for i in \$(awk 'BEGIN { while (i++ < $shards) print i }'); do
            fr-near -s \$i/$shards -p 12 -t 4 queries curves
        done | cmp - within"
done

fr-dist -p 12 -S 50% -r queries curves | by_distance | awk '++seen[$2] <= 7' >nearest
succeeds '-k -S equals the filtered table' 'fr-near -p 12 -k 7 -S 50% queries curves | cmp - nearest'

# At the widest -t the waiting results outgrow their budget.
awk 'FNR == 1 { print ">", FILENAME } { print $1 "0000000000.1", $2 "0000000000" }' curves/1* >all
cp all copy
for options in '-t 3e10' '-t 9e10' '-t 4e10 -j 3' '-u -t 2e10 -j 1'; do
    succeeds "all against all, $options" "fr-dist -x $options -r all copy | sort >table &&
        fr-near -x $options all copy | sort | cmp - table"
done

fr-cat -O pack curves >curves.pack
fr-cat -O pack all copy >twice.pack
for options in '-k 7' '-u -t 3' '-C -k 2' '-S 1 -k 3 -j 3'; do
    succeeds "a pack gives what its files do, $options" "fr-near $options queries curves >plain &&
        fr-near $options queries curves.pack | cmp - plain"
done
succeeds 'duplicates in a pack that is the queries too' 'cat all copy >both &&
    fr-near -t 3e10 twice.pack twice.pack | cut -f 1 >found &&
    fr-near -t 3e10 both both | cut -f 1 | cmp - found'
fr-cat -g -O pack closed >closed.pack
prints '-C on the Earth, from a pack' "0${tab}closed${tab}open" \
    'fr-cat -g -O pack open >open.pack && fr-near -g -C -t 1 closed.pack open.pack'
