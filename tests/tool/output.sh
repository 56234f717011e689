#!/bin/sh
# The formats of fr-output(5). Each tool's own test has its columns.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples/." .
echo 0 0 >o

# Prints the name as a format has it.
spelled() {
    cp o "./$2" && fr-dist -O "$1" -- o "$2" | tail -n 1 |
        sed -e 's/^0,o,//' -e 's/^{"distance":0,"a":"o","b":\(.*\)}$/\1/'
}
for name in =1+1 +a -a @a; do
    prints "CSV: $name is no formula" "'$name" 'spelled csv "$name"'
done
prints 'CSV: nor after a blank' "\"' =a\"" 'spelled csv " =a"'
prints 'CSV: quotes and commas' '"a,""b"""' 'spelled csv "a,\"b\""'
prints 'CSV: digits stay text' '"007"' 'spelled csv 007'
prints 'JSON: so they do here' '"007"' 'spelled json 007'
prints 'JSON: escapes' '"\"a\\b\\t"' 'spelled json "\"a\\b$tab"'
printf '> caf\351\n0 0\n> caf\303\251s\n0 0\n' >latin
prints 'all text is UTF-8' '{"distance":0,"a":"latin#café","b":"latin#cafés"}' 'fr-dist -O json latin'
prints 'an exact value is a string' '{"distance":"sqrt(425/64)","a":"a.txt","b":"b.txt"}' \
    'fr-dist -x -O json a.txt b.txt'
prints 'what is not known' '- , null' 'echo $(fr-find o o | cut -f 6) \
    $(fr-find -O csv o o | sed 1d | cut -d , -f 6,7) $(fr-find -O json o o | sed "s/.*seconds.:\([a-z]*\).*/\1/")'

prints 'no rows: a header' 'distance,a,b
1' 'fr-dist -t 0 -O csv a.txt b.txt; echo $?'
prints 'no rows: a collection' '{"type":"FeatureCollection","features":[]}' \
    'fr-find -t 1 -O geojson hill.gpx rides | tr -d "\n"'
prints 'no rows: a picture' '<title>0 passes</title> </svg>' \
    'fr-find -t 1 -O svg hill.gpx rides | grep -e "<title" -e "</svg" | xargs'
prints 'a tool that cannot start writes nothing' 2 'fr-dist -O csv a.txt missing; echo $?'
fails 'an unknown format' 2 'plain, csv or json' 'fr-dist -O xml a.txt b.txt'
fails 'distances have no picture' 2 'svg is not supported' 'fr-dist -O svg a.txt b.txt'
fails 'planar curves have no GeoJSON' 2 'is planar' 'fr-cluster -k 1 -O geojson routes'

# Prints the property, a string or a number, of each feature.
property() { sed -n "s/.*\"$1\":\"*\([^\",}]*\).*/\1/p" | xargs; }
fr-find -t 25 -O geojson hill.gpx rides >passes.json
prints 'GeoJSON has the columns' "$(fr-find -t 25 hill.gpx rides | cut -f 6 | xargs)" \
    'property seconds <passes.json'
prints 'and each pass as it was measured' "$(fr-find -p 4 -t 25 hill.gpx rides | cut -f 1)" \
    'fr-dist -p 4 -r hill.gpx passes.json | cut -f 1'
prints 'a colour for each group, and bold centres' '#0072b2 #e69f00 #0072b2 4 4 2' \
    'fr-cluster -t 100 -O geojson morning.gpx hill.gpx evening.gpx >groups.json &&
    echo "$(property stroke <groups.json) $(property stroke-width <groups.json)"'

# A lap of 20 points 13 times over, and a run on another continent.
laps() {
    awk -v n="$1" -v east="$2" 'BEGIN { print "lon,lat,t"; for (i = 0; i <= 20 * n; i++)
        printf "%.6f,%.6f,%d\n", east + sin(i * 0.314159) / 1000, 50 + cos(i * 0.314159) / 1500, 3 * i }'
}
laps 1 8 >lap.csv
laps 13 8 >laps.csv
laps 45 8 >more.csv
laps 1 -70 >holiday.csv

# draw TOOL ARGUMENT...: into picture.svg, which must be whole and have only finite numbers.
draw() {
    tool=$1
    shift
    "$tool" -O svg "$@" >picture.svg
    [ $? -le 1 ] && [ "$(tail -n 1 picture.svg)" = '</svg>' ] &&
        ! grep -E -q '[^a-z](nan|inf)' picture.svg
}
texts() { sed -n "s/^<text.*>\($1\)<.text>/\1/p" picture.svg | xargs; }
scales() { texts '[0-9]* k*m'; }

prints '13 laps have their times on 13 lines' 13 'draw fr-find -t 10 lap.csv laps.csv &&
    grep ">1:00.0<" picture.svg | cut -d \" -f 4 | uniq | grep -c .'
prints 'the rows of more are limited' 'and 5 more in grey, none of them faster' \
    'draw fr-find -t 10 lap.csv more.csv && texts "and .*"'
prints 'a holiday run has its own panel' '50 m 50 m' \
    'draw fr-cluster -t 100 lap.csv laps.csv@1..21 holiday.csv && scales'
prints 'and does not shrink a group that it is in' '20 m' \
    'draw fr-cluster -k 1 -m median lap.csv laps.csv@1..21 more.csv@1..21 holiday.csv && scales'
sed '2s/^8/9/' laps.csv >stale.csv
prints 'nor does a stale first fix' '20 m' 'draw fr-cluster -k 1 stale.csv && scales'

printf '%s 0\n' 0 10 20 30 40 50 60 >straight
printf '0 0\n10 0\n20 9\n30 0\n40 0\n50 -9\n60 0\n' >swerves
prints 'the stretches that part are numbered, on the map and in the list' '1 2 1 2' \
    'draw fr-diff -t 2 straight swerves && texts "[12]"'
prints 'in GeoJSON they have a colour of their own' '#0072b2 #d55e00 #0072b2 #d55e00 #0072b2' \
    'fr-diff -g -t 200000 -O geojson straight swerves | property stroke'
prints 'pairs beyond the eighth are counted' 'and 2 more' 'draw fr-diff -t 2 -a routes && texts "and [0-9]* more"'

printf '1e-390 0\n3e-390 1e-390\n' >tiny
printf '1e390 0\n-3e390 1e390\n' >huge
printf '1\n4\n2\n' >values
printf 'lon,lat\n179.9,89.9\n-90,89.9\n0,90\n' >pole
cp a.txt '<a&>'
for pair in 'o o' 'tiny huge' 'huge o' 'values values' 'pole lap.csv' '<a&> b.txt'; do
    succeeds "every picture of $pair" 'draw fr-find $pair && draw fr-cluster -k 1 $pair &&
        draw fr-diff -t 1 $pair && ! grep "<a&" picture.svg'
done

laps 1000 8 >long.csv
succeeds 'a thousand laps take under 100 kB' 'draw fr-diff -t 1 long.csv long.csv &&
    [ $(wc -c <picture.svg) -lt 100000 ] && draw fr-find -t 5 lap.csv long.csv &&
    [ $(wc -c <picture.svg) -lt 100000 ]'

for format in csv geojson svg; do
    succeeds "threads change nothing in $format" 'set -- -O $format -t 25 rides rides laps.csv hill.gpx &&
        fr-find -j 1 "$@" >one && fr-find -j 4 "$@" | cmp - one'
done
