#!/bin/sh
# fr-diff: its columns, its status, and that what it calls agreeing does.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# The strays and the numbers of each line, all on one, and the status.
stretches() {
    fr-diff "$@" >lines
    echo "status $?" | cat lines - | cut -f 1,4- | xargs
}

# Each stretch that agrees is within the distance as it is printed. Counts them.
confirmed() {
    fr-diff -t "$@" | grep '^0' >lines
    while read -r _ a b a_from a_to b_from b_to _; do
        fr-dist -q -t "$1" "$a@$a_from..$a_to" "$b@$b_from..$b_to" || return
    done <lines
    grep -c . lines
}

printf '0 0\n100 0\n' >route
printf '0 1\n20 1\n40 1\n45 30\n55 30\n60 1\n100 1\n' >ride
printf '100 1\n60 1\n55 30\n45 30\n40 1\n20 1\n0 1\n' >back
printf '0 500\n100 500\n' >far
printf '50 0\n' >point

prints 'a line has nine columns' "0${tab}route${tab}route${tab}1${tab}2${tab}1${tab}2${tab}100${tab}100" \
    'fr-diff -t 0 route route'
prints 'a detour' '0 1 1.4 1 3 40 40 2 1.4 1.6 3 6 20 68.855756 0 1.6 2 6 7 40 40 status 1' \
    'stretches -t 5 route ride'
prints 'at the distance nothing strays' '0 1 2 1 7 100 148.855756 status 0' \
    'stretches -t 30 route ride'
prints 'just below it' '2 0.8 0.537433 status 1' 'stretches -b -t 29.9999999999999999999999 route ride'
prints 'nothing in common' '4 1 2 1 2 100 100 status 1' 'stretches -t 5 route far'
prints 'and no share' '4 0 0 status 1' 'stretches -b -t 5 route far'
prints '-u runs B backwards' '0 1 1.4 7 5 40 40 2 1.4 1.6 5 2 20 68.855756 0 1.6 2 2 1 40 40 status 1' \
    'stretches -u -t 5 route back'
prints 'but not in a tie' '0 1 1 1 2 0 100 status 0' 'stretches -u -t 50 point route'
prints 'two single points' '0 1 1 status 0' 'stretches -b -t 0 point point'
prints 'a point that is near nothing' '3 1 1 1 2 0 100 status 1' 'stretches -t 5 point far'

prints '-r takes a route against many' "2${tab}ride 4${tab}far" \
    'fr-diff -b -t 5 -r route ride far | cut -f 1,3 | paste -s -d " " -'
prints '-a, and shards' '2 9' 'fr-diff -b -t 5 -s 1/2 -a route ride far | cut -f 1 | xargs'
prints '-l' 'status 0' 'printf "route\troute\nride\tride\n" | stretches -b -t 0 -l - | grep -o "status.*"'
prints 'csv names the columns' 'strays,a,b,a_from,a_to,b_from,b_to,a_length,b_length' \
    'fr-diff -O csv -t 5 route ride | sed 1q | tr -d "\r"'
prints 'and those of -b' 'strays,a,b,a_share,b_share' \
    'fr-diff -b -O csv -t 5 route ride | sed 1q | tr -d "\r"'
prints 'json has an object a stretch' 3 'fr-diff -O json -t 5 route ride | grep -c "^{.strays"'
prints 'geojson a feature' 3 'fr-diff -O geojson -t 12 "$root"/examples/*ing.gpx | grep -c MultiLineString'
prints 'svg is one picture' 1 'fr-diff -O svg -t 5 route ride | grep -c "</svg>"'

printf '0 0\n30 0\n' >third
printf '0 0\n5 0\n10 1\n15 20\n20 1\n25 0\n30 0\n' >touching
prints 'a link that just fits, at a place that cannot be printed' 2 'confirmed 1 third touching'
prints 'few decimals' 2 'confirmed 2 -p 1 third touching'
prints 'backwards' 2 'confirmed 5 -u route back'
succeeds 'on the Earth' 'cp "$root"/examples/*ing.gpx . && confirmed 12 morning.gpx evening.gpx'

fails 'the distance is needed' 2 'with -t' 'fr-diff route ride'
fails '-b has no picture' 2 'no stretches to show' 'fr-diff -b -O svg -t 5 route ride'
fails 'trouble outweighs a difference' 2 'missing' 'fr-diff -t 5 -r route ride missing'
