#!/bin/sh
# What the tools write, as ogr2ogr, gpsbabel and rsvg-convert read it.
# `sh tests/run.sh tests/optional/programs.sh` runs it.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples/." .
cat >ride.gpx <<'EOF'
<gpx><trk><name>Café &amp; "back"</name><type>ride</type><trkseg>
<trkpt lat="50" lon="190"><ele>100.5</ele><time>2024-05-01T10:00:00Z</time></trkpt>
<trkpt lat="50.001" lon="190"><ele>101</ele><time>2024-05-01T10:00:30Z</time></trkpt>
</trkseg><trkseg>
<trkpt lat="50.002" lon="190"><ele>-3</ele><time>2024-05-01T10:01:00Z</time></trkpt>
<trkpt lat="50.003" lon="190"><ele>1200</ele><time>2024-05-01T10:02:00Z</time></trkpt>
</trkseg></trk></gpx>
EOF

# ogr FILE SQL: the rows, with whatever ogr2ogr has to say.
ogr() {
    ogr2ogr -f CSV -lco STRING_QUOTING=IF_NEEDED /vsistdout/ "$1" -dialect sqlite -sql "$2" 2>&1 |
        tr -d '\r' | sed 1d
}

for tool in fr-cat 'fr-thin -e 1'; do
    $tool -O gpx ride.gpx >out.gpx
    $tool -O geojson ride.gpx >out.json
    prints "$tool: GPX points in ogr2ogr" '-170,50,100.5,0,10:00:00
-170,50.001,101,0,10:00:30
-170,50.002,-3,1,10:01:00
-170,50.003,1200,1,10:02:00' \
        'ogr out.gpx "select x(geometry), y(geometry), ele, track_seg_id, substr(time, 12, 8) from track_points"'
    prints "$tool: GPX tracks" '"Café & ""back""",ride' 'ogr out.gpx "select name, type from tracks"'
    prints "$tool: GeoJSON" '"Café & ""back""",ride,2,1200' \
        'ogr out.json "select title, sport, numgeometries(geometry), st_maxz(geometry) from out"'
    prints "$tool: GPX through gpsbabel" "$(fr-cat out.gpx | cut -f 1-6)" \
        'gpsbabel -i gpx -f out.gpx -o gpx -F - | fr-cat 2>&1 | cut -f 1-6'
    prints "$tool: GeoJSON through gpsbabel" 4 \
        'gpsbabel -i geojson -f out.json -o gpx -F - 2>&1 | grep -c "pt lat=.50.*lon=.-170"'
done

fr-find -p 3 -t 25 -O geojson hill.gpx rides >passes.json
fr-find -p 3 -t 25 -O csv hill.gpx rides >passes.csv
for file in passes.json passes.csv; do
    prints "$file in ogr2ogr" "$(fr-find -p 3 -t 25 hill.gpx rides | cut -f 1,3 | tr '\t' ,)" \
        'ogr $file "select distance, track from passes"'
done
fr-find -t 1 -O geojson hill.gpx rides >none.json
succeeds 'no passes' 'ogr2ogr -f CSV /vsistdout/ none.json'
fr-cluster -t 100 -O geojson morning.gpx evening.gpx hill.gpx >groups.json
prints 'clusters' '#0072b2,2
#e69f00,1' 'ogr groups.json "select stroke, count(*) from groups group by stroke"'
fr-diff -t 25 -O geojson morning.gpx evening.gpx >diff.json
prints 'a diff' "$(fr-diff -b -t 25 morning.gpx evening.gpx | cut -f 1),2" \
    'ogr diff.json "select sum(strays), min(numgeometries(geometry)) from diff"'

cp hill.gpx "$(printf '<a&"\351>')"
for command in 'fr-find -t 25' 'fr-cluster -k 2' 'fr-diff -t 25'; do
    succeeds "$command: SVG" '$command -O svg "<a&"* rides/monday.gpx | rsvg-convert >picture.png'
done
