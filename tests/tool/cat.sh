#!/bin/sh
# fr-cat: what each format keeps, and its notes. thin.sh has more on names and numbers.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cat >ride.gpx <<'EOF'
<gpx><trk><name>Up &amp; "down"</name><type>ride</type><trkseg>
<trkpt lat="50" lon="8"><ele>100.50</ele><time>2024-05-01T12:00:00.5+02:00</time></trkpt>
<trkpt lat="50.001" lon="8"/>
</trkseg><trkseg>
<trkpt lat="50.002" lon="8"><ele>-3</ele><time>2024-05-01T10:01:00Z</time></trkpt>
<trkpt lat="50.003" lon="8"><ele>1200</ele><time>2024-05-01T10:02:00Z</time></trkpt>
</trkseg></trk></gpx>
EOF
printf 'lon,lat,t\n1,2,-0.25\n1,2.001,30\n' >undated
printf '0 0\n1 1\n' >plane
printf 'x,y,t\n0,0,0\n2,2,10\n' >timed

prints 'a table has all' '# lon|lat|height|time|segment|title|sport
> Up & "down"
8|50|100.5|2024-05-01T10:00:00.5Z|1|"Up & ""down"""|"ride"
8|50.001|NA|NA|1||
8|50.002|-3|2024-05-01T10:01:00Z|2||
8|50.003|1200|2024-05-01T10:02:00Z|2||' 'fr-cat ride.gpx | tr "\t" "|"'
for format in table gpx geojson pack; do
    prints "$format is read back the same, with no note" "$(fr-cat ride.gpx)" \
        'fr-cat -O $format ride.gpx | fr-cat 2>&1'
    prints 'also for several files' "$(fr-cat ride.gpx ride.gpx@1.5..)" \
        'fr-cat -O $format ride.gpx ride.gpx@1.5.. | fr-cat 2>&1'
done
prints 'a name does not become a title in GPX' '' \
    'fr-cat -O gpx undated undated 2>/dev/null | fr-cat | sed 1d | cut -s -f 6 | xargs'
for format in table geojson; do
    prints "$format holds times without a date, and no title" '-0.25 30' \
        'fr-cat -O $format ride.gpx undated | fr-cat | tail -n 2 | cut -f 4,6 | xargs'
done
prints 'even if they look like a packed clock' '43200 43500' \
    'printf "x,y,t\n0,0,43200\n1,1,43500\n" | fr-cat | fr-cat 2>&1 | sed 1d | cut -f 3 | xargs'
fails 'GPX does not' 0 'undated: its times have no date' 'fr-cat -O gpx undated'

prints 'a planar table is bare' '# x y,0 0,1 1' 'fr-cat plane | paste -s -d , -'
prints 'unless it has times' '0 10 NA NA' 'fr-cat timed plane | fr-cat | grep "^[0-9]" | cut -f 3 | xargs'
fails 'times that come too late get a note' 0 'timed: the table has no columns' 'fr-cat plane timed'
prints 'a list names files and parts' '# x y,> plane,0 0,1 1,> plane@2..1.5,1 1,0.5 0.5' \
    'printf "plane\nplane@2..1.5\n" | fr-cat -l - | paste -s -d , -'

printf 'lon,lat\n180,1\n190.000000000000000000001,1\n-180,1\n-200.5,1\n' >east
prints 'longitudes in GPX' '-180 -169.999999999999999999999 -180 159.5' \
    'fr-cat -O gpx east | sed -n "s/.*lon=.\([^\"]*\).*/\1/p" | xargs'
fails 'GeoJSON across the antimeridian' 0 'east crosses the antimeridian' \
    'fr-cat -O geojson east | grep -F "[[180,1],[-169.999999999999999999999,1],[-180,1],[159.5,1]]"'
fails 'along a long edge' 0 'from the geodesic' 'printf "8 50\n9 50\n" | fr-cat -g -O geojson'
prints 'but a meridian is drawn rightly' '' 'printf "8 10\n8 50\n" | fr-cat -g -O geojson 2>&1 >/dev/null'

printf '# origin-is-a-place\nlon lat\n5 5\n0 0\n5 5.001\n' >gulf
prints '0,0 stays a place' 3 'fr-cat -O gpx gulf ride.gpx | fr-cat | grep -c "^[05]"'
fails 'or gets a note' 0 'gulf: .*written first' 'fr-cat ride.gpx gulf'

fails 'an unknown format' 2 'geojson or pack' 'fr-cat -O kml plane'
fails 'a list and operands' 2 'give no others' 'fr-cat -l list plane'
fails 'curves of two kinds' 2 'ride.gpx' 'fr-cat plane ride.gpx'
fails 'a planar curve as GPX' 2 'plane is planar' 'fr-cat -O gpx plane missing ride.gpx >rest'
prints 'the others still make a whole file' 0 'fr-dist rest ride.gpx | cut -f 1'
succeeds 'threads change nothing' 'set -- -O geojson "$root/examples/rides" ride.gpx undated &&
    fr-cat -j 1 "$@" >one && fr-cat -j 4 "$@" | cmp - one'
[ ! -w /dev/full ] || fails 'a full disk' 2 'cannot write' 'fr-cat plane >/dev/full'
