#!/bin/sh
# fr-thin: its formats, its names and its refusals. tests/unit/thin.c has the choice of points.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

printf '0 0\n5 0.3\n10 0\n10 10\n' >corner
printf 'lon lat\n13.4 52.5\n13.41 52.50001\n13.42 52.5\n13.42 52.51\n' >street

prints 'a tolerance equal to the error allows it' '# x y,0 0,10 0,10 10' \
    'fr-thin -e 0.3 corner | paste -s -d , -'
prints 'one just below does not' 5 'fr-thin -e 0.29999999999999999999999999 corner | grep -c .'
prints 'to a count' '# x y,0 0,10 10' 'fr-thin -n 2 <corner | paste -s -d , -'
prints 'a step back counts, though every point is on the line' '# x,0,7,3,10' \
    'printf "0\n7\n3\n10\n" | fr-thin -e 1.9 | paste -s -d , -'
prints 'one point stays' '# x y,1 2' 'echo 1 2 | fr-thin -n 2 | paste -s -d , -'
prints 'digits stay' '# x y,0.1234567890123456789012345678901 -1e+300,1e-300 4636025.896151' '
    printf "0.1234567890123456789012345678901 -1e300\n1e-300 4636025.896151\n" | fr-thin -e 1 |
    paste -s -d , -'

for row in '1' '1 2' '1 2 3' '1 2 3 4 5'; do
    printf '%s\n' "$row" "$row" | awk '{ for (i = 1; i <= NF; i++) $i += NR / 2; $NF = NR } 1' >rows
    prints "rows like '$row' read back with no option and no note" 0 \
        'fr-thin -c 1- -e 0 rows >thinned && fr-dist thinned thinned 2>&1 | cut -f 1 &&
         fr-dist -c 1- -t 0 rows thinned >/dev/null'
done

for format in table gpx geojson; do
    prints "$format reads back on the Earth" 1.066 \
        'fr-thin -e 2 -O "$format" street | fr-dist -p 4 street - | cut -f 1'
    prints "$format holds one place" 0 'printf "lat lon\n0.00000001 -0.00000002\n" >place &&
        fr-thin -e 0 -O "$format" place | fr-dist place - | cut -f 1'
done
succeeds 'GPX has no exponents' \
    'fr-thin -e 0 -O gpx place | grep "lat=\"0.00000001\" lon=\"-0.00000002\""'
prints 'a parallel is no geodesic' '4 3' 'printf "0 60\n5 60\n10 60\n" >north &&
    echo $(fr-thin -g -e 10000 north | grep -c .) $(fr-thin -g -e 11000 north | grep -c .)'
prints 'the equator is one, across the antimeridian too' '# lon lat,170 0,-170 0' \
    'printf "170 0\n179 0\n-179 0\n-170 0\n" | fr-thin -g -e 1 | paste -s -d , -'
printf 'lon lat\n0 0\n0.001 0\n1 0\n1 0.01\n' >gulf
for format in table gpx geojson; do
    prints "0,0 is not taken for a missing fix in $format" yes \
        'fr-thin -n 3 -O "$format" gulf | fr-dist -q -t 1 gulf - 2>&1 && echo yes'
done
printf '0 0\n90 10\n180 0\n' >halfway
prints 'no edge joins antipodes' 3 'fr-thin -g -e 1e9 halfway | grep -c -v "#"'
fails 'so two points cannot do' 2 'antipodes' 'fr-thin -g -n 2 halfway'

cat >names <<'EOF'
007
1e3
a "b" \c, d; e|f
</name> & ]]> &amp;
# 1 2
null
Zürich 東京
EOF
{ echo 'lon lat' && awk '{ print "> " $0; print NR, 1; print NR, 2 }' names; } >named
ids() { fr-dist -r "$1" street | cut -f 2,3 | sed -e "s/${tab}street//" -e "s/^street$tab//" -e 's/^[^#]*#//'; }
for format in table gpx geojson; do
    prints "names stay text in $format" "$(cat names)" \
        'fr-thin -e 1 -O "$format" named >thinned && ids thinned'
done
succeeds 'in GeoJSON a number is a string' 'grep "\"name\":\"007\"" thinned'
prints 'a curve that is picked keeps its name' '> 1e3' 'fr-thin -e 1 named#1e3 | grep ">"'
prints 'curves without names keep their numbers' '> 1,> 2' \
    '{ cat corner && echo && cat corner; } | fr-thin -e 1 | grep ">" | paste -s -d , -'
prints 'curves of several files take their full names' '> street,> named#007' \
    'fr-thin -e 1 street named#007 | grep ">" | paste -s -d , -'
succeeds 'threads change nothing' 'fr-thin -j 1 -n 2 named >one && fr-thin -j 4 -n 2 named | cmp - one'

cat >timed.gpx <<'EOF'
<gpx><trk><name>Ride</name><trkseg>
<trkpt lat="1" lon="1"><time>2024-03-01T01:30:00.250+02:00</time></trkpt>
<trkpt lat="1.001" lon="1"><time>2024-03-01T00:00:00Z</time></trkpt>
<trkpt lat="1.002" lon="1"/>
<trkpt lat="1.002" lon="1.002"><time>1969-12-31T23:59:59.999999999Z</time></trkpt>
<trkpt lat="1" lon="1.002"><time>2100-03-01T00:00:00Z</time></trkpt>
</trkseg></trk></gpx>
EOF
prints 'GPX keeps its name and its times' '<trk><name>Ride</name><trkseg>
<trkpt lat="1" lon="1"><time>2024-02-29T23:30:00.25Z</time></trkpt>
<trkpt lat="1.002" lon="1"/>
<trkpt lat="1.002" lon="1.002"><time>1969-12-31T23:59:59.999999999Z</time></trkpt>
<trkpt lat="1" lon="1.002"><time>2100-03-01T00:00:00Z</time></trkpt>' \
    'fr-thin -e 1 -O gpx timed.gpx | grep "^<trk"'

fails 'neither -e nor -n' 2 'either -e' 'fr-thin corner'
fails 'both' 2 'either -e' 'fr-thin -e 1 -n 3 corner'
fails 'a negative error' 2 '-e' 'fr-thin -e -1 corner'
fails 'one point is too few' 2 '-n' 'fr-thin -n 1 corner'
fails 'an unknown format' 2 'table, gpx or geojson' 'fr-thin -e 1 -O kml corner'
fails 'a planar curve as GPX' 2 'corner is planar' 'fr-thin -e 1 -O gpx corner'
fails 'curves of two kinds' 2 'street' 'fr-thin -e 1 corner street'
fails 'a missing file' 2 'missing' 'fr-thin -e 2 -O geojson missing street corner >rest'
prints 'the others still make a whole file' 1.066 'fr-dist -p 4 street rest | cut -f 1'
[ ! -w /dev/full ] || fails 'a full disk' 2 . 'fr-thin -e 1 corner >/dev/full'

# Two straight segments on one line, whose ends no shortcut needs.
awk 'BEGIN { printf "<gpx><trk><name>Line</name><type>run</type><trkseg>"
    for (i = 0; i < 10; i++)
        printf "%s<trkpt lat=\"1.00%d\" lon=\"1\"><ele>%d</ele></trkpt>", i == 5 ? "</trkseg><trkseg>" : "", i, i
    print "</trkseg></trk></gpx>" }' >paused.gpx
outline() { fr-thin "$@" paused.gpx | tr '<' '\n' | sed -n -e 's/^ele>//p' -e 's/^trkseg.*/|/p' | xargs; }
prints 'GPX keeps heights, and segments with their ends' '| 0 4 | 5 9' 'outline -e 1 -O gpx'
prints 'to a count too' '| 0 4 | 5 9' 'outline -n 4 -O gpx'
fails 'a count that is too small for them' 0 'joined; -n 4 would' 'outline -n 3 -O gpx | grep -x "| 0 [0-9 ]*9"'
succeeds 'so does GeoJSON' \
    'fr-thin -e 1 -O geojson paused.gpx | grep -F "[[[1,1,0],[1,1.004,4]],[[1,1.005,5],[1,1.009,9]]]"'
prints 'a table keeps its columns' '# lon lat,> Line,1 1,1 1.009' 'fr-thin -e 1 paused.gpx | paste -s -d , -'
