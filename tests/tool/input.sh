#!/bin/sh
# Curve files through the tools: operands that pick a curve, pipes, and metres.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

echo 0 >origin

# Lists every curve of a file by its name, and then picks each by that name.
picks_again() {
    fr-dist -r origin "$1" >all && [ "$(wc -l <all)" -eq "$2" ] &&
        cut -f 2,3 all | fr-dist -l - | diff all - &&
        cut -f 3 all | while IFS= read -r name; do fr-dist origin "$name"; done | diff all -
}

printf '> a\n1\n> a\n2\n>\n3\n> 3\n4\n> x#y\tz\n5\n> a~2\n6\n> ../\351 \\t\n7\n' >odd
succeeds 'odd and repeated IDs pick their curves' 'picks_again odd 7'
cp odd 'a#b' && echo 9 >a
succeeds 'a file name may hold #' 'picks_again "a#b" 7'
cp odd "a${tab}b"
succeeds 'a file name may hold a tab' 'picks_again "a${tab}b" 7'

printf '1\n\n2\n\n4\n' >parted
prints 'parts between blank lines are picked by number' "3${tab}parted#1${tab}parted#3" \
    'fr-dist "parted#1" "parted#3"'
prints 'a curve is picked from standard input' "2${tab}origin$tab-#2" \
    'fr-dist origin "-#2" <parted'
printf '> p\n1\n> q\n2\n' >named
prints 'a place stands for a name' "2${tab}origin${tab}named#q" 'fr-dist origin "named#2"'
printf 'trip,a\n7,1\n8,2\n' >numbered
fails 'a place never stands for a number' 2 "numbered: no curve has the ID '2'; the file has 7, 8" \
    'fr-dist origin "numbered#2"'
fails 'a missing file keeps its whole name' 2 'none#1: ' 'fr-dist origin "none#1"'

printf '<gpx><rte><rtept lon="179.5" lat="0"/><rtept lon="-179.5" lat="0"/></rte></gpx>' >two.gpx
awk 'BEGIN { print "lon,lat"; for (i = 17950; i <= 18050; i++) printf "%de-2,0\n", i }' >dense.csv
succeeds 'two points and a dense route are within half a metre' 'fr-dist -q -t 0.5 - dense.csv <two.gpx'
printf 'SRID=4326;LINESTRING(179.5 0.001, 179.5 0, -179.5 0)' >spur.wkt
prints 'distances are in metres' "110.57${tab}two.gpx${tab}spur.wkt" 'fr-dist -p 5 two.gpx spur.wkt'
printf '179.5 0\n-179.5 0\n' >bare
fails 'geographic against planar' 2 'give -g .* or -P' 'fr-dist two.gpx bare'
prints '-g settles it' "0${tab}two.gpx${tab}bare" 'fr-dist -g two.gpx bare'
prints '-P settles it' "0${tab}two.gpx${tab}bare" 'fr-dist -P two.gpx bare'
printf 'x,y\n1,2\nNA,NA\n' >gap
fails 'rows with no fix are counted' 0 '^fr-parse: gap: skipped 1 row with no fix$' 'fr-parse gap'

mark() { printf '<Placemark><name>%s</name><%s><coordinates>%s</coordinates></%s></Placemark>' "$1" "$2" "$3" "$2"; }
{ echo '<kml>' && mark a LineString 0,0 && mark ring LinearRing '3,4 0,0 3,4' &&
    mark a LineString 1,0 && echo '</kml>'; } >mixed.kml
prints 'a ring beside lines changes no name' "1${tab}mixed.kml#a${tab}mixed.kml#a~2" 'fr-dist -P mixed.kml'
prints 'but its name picks it' "5${tab}mixed.kml#a${tab}mixed.kml#ring" 'fr-dist -P "mixed.kml#1" "mixed.kml#ring"'
printf '0 1\n0 0\n' >columns
prints '-J joins the parts of a picked name, and -T transposes' "0${tab}mixed.kml${tab}columns" \
    'fr-dist -JPT "mixed.kml#a" columns'
printf 'k,x,y\n2,1,0\n1,0,0\n' >unsorted
prints '-o sorts' "0${tab}mixed.kml${tab}unsorted" 'fr-dist -JP -o k mixed.kml unsorted'
