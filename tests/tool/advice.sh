#!/bin/sh
# The advice in the readers' messages, followed. Unless the case is planar, the other operand is GPX.
# shellcheck source=tests/support/tool.sh disable=SC2016,SC2034
. "$(dirname "$0")/../support/tool.sh"

# The files below hold the same line, 71.7 m to the west of this one; or, if planar, 1 below it.
cat >ref.gpx <<EOF
<gpx><trk><trkseg><trkpt lat="50" lon="8.001"/><trkpt lat="50.01" lon="8.001"/></trkseg></trk></gpx>
EOF
printf 'x y\n0 1\n5 1\n' >ref.txt
printf '0 1\n5 1\n' >bare.txt

has() {
    command -v "$1" >/dev/null
}

# The text goes to the file `in`.
given() {
    printf '%b' "$1" >in
}

# Prints what the message about `in` has in the place of \(...\), and fails if there is none.
advice() {
    pattern=$1
    shift
    fr-find -t 100 "$@" in 2>&1 >/dev/null | sed -n "s$tab.*$pattern.*$tab\\1${tab}p" | grep .
}

distance() {
    fr-dist -p 3 "$@" >result && cut -f 1 result
}

# option NAME PATTERN [OPTION...]: the options that the message names give the distance.
option() {
    name=$1 pattern=$2
    shift 2
    more=$*
    prints "$name" 71.7 'words=$(advice "$pattern" $more ref.gpx) &&
        eval "distance $more $words in ref.gpx"'
}

# choice NAME PATTERN OPTIONS: the message leaves the choice to the user, and these options make it.
choice() {
    pattern=$2 more=$3
    prints "$1" 71.7 'advice "\($pattern\)" ref.gpx >/dev/null && distance $more in ref.gpx'
}

# silence NAME PATTERN OPTIONS: the same, and no note is left.
silence() {
    pattern=$2 more=$3
    prints "$1" 71.7 'advice "\($pattern\)" ref.gpx >/dev/null && distance $more in ref.gpx 2>&1'
}

# edit NAME PATTERN SCRIPT [OPTIONS]: the message asks for what the script of sed does.
edit() {
    pattern=$2 script=$3 more=$4
    prints "$1" 71.7 'advice "\($pattern\)" $more ref.gpx >/dev/null && sed "$script" in >new &&
        distance $more new ref.gpx 2>&1'
}

# planar NAME PATTERN OTHER: as `option`, against a planar file.
planar() {
    pattern=$2 other=$3
    prints "$1" 1 'words=$(advice "$pattern" "$other") && distance $words in "$other"'
}

# clock NAME PATTERN SCRIPT: as `edit`, and then the pass takes a minute.
clock() {
    pattern=$2 script=$3
    prints "$1" 60 'advice "\($pattern\)" ref.gpx >/dev/null && sed "$script" in >new &&
        fr-find -t 100 ref.gpx new 2>&1 | awk -F "\t" "{ printf \"%.0f\n\", \$6 }"'
}

# Columns.
given '1714557600 8 50\n1714557660 8 50.01\n'
option 'a clock among the columns' 'such as \(-c [0-9,-]*[0-9]\)' -g
given '0 0 0 0 0 0 0 1\n1 5 0 0 0 0 0 1\n'
prints 'poses' 1 'words=$(advice "\(-c 2-4\)" in) && printf "0 0 1 0\n1 5 1 0\n" >other &&
    distance $words in other'
given '8 8 8 8 8\n50 50.002 50.005 50.007 50.01\n'
choice 'a transposed table' 'give -T' '-g -T'
given 'lat,lon,latitude\n50,8,1\n50.01,8,1\n'
choice 'two latitudes' 'choose with -c' '-c lon,lat'
given 'lat,east\n50,8\n50.01,8\n'
choice 'no longitude' 'choose columns with -c' '-g -c east,lat'
given 'a,b\n"LINESTRING(8 50,8 50.01)","LINESTRING(0 0,1 1)"\n'
choice 'two columns of lines' 'choose one with -c' '-g -c a'
given 'lat,lon,a,b\nNA,NA,8,50\nNA,NA,8,50.01\n'
choice 'no fix in the named columns' 'choose other columns with -c' '-g -c a,b'
given 'a,b,time\n8,50,0\n8,50.01,60\n'
choice 'a column named as a clock' 'choose the coordinates with -c' '-g -c a,b'
given 'car_lat,car_lon\n50,8\n50.01,8\n'
silence 'loose names' '-c chooses columns and silences' '-c car_lon,car_lat'
given ',a,b\n0,8,50\n1,8,50.01\n'
silence 'an index' '-c chooses columns and silences' '-g -c a,b'
given 'start_lat,start_lon\n50,8\n50.01,8\n'
prints 'a summary that is none' 71.7 'advice "\(with -c if it is one\)" -R -v ref.gpx >/dev/null &&
    distance -R -c start_lon,start_lat in ref.gpx'
given 'lat,lon\n50,8\n50.01,8\n'
prints 'a name that is not there' 71.7 'names=$(advice "give -c one of \(.*\)" -c a,b ref.gpx) &&
    distance -c "$(echo "$names" | tr -d " \047")" in ref.gpx'
given '8 50 3 4\n8 50.01 2 1\n'
prints 'too many columns for -g' 71.7 'advice "\(choose them with -c\)" -g ref.gpx >/dev/null &&
    distance -g -c 1,2 in ref.gpx'
given '8 50\n8 50.01\n'
prints 'a name without a header' 71.7 'advice "\(give -c a number\)" -c a,b ref.gpx >/dev/null &&
    distance -g -c 1,2 in ref.gpx'
given '8E 50\n8E 50.01\n'
option 'a hemisphere' 'give \(-g\) if the columns'

# Curves and order.
given 'car,id,bus_id,lat,lon\n1,7,1,50,8\n1,7,2,50.01,8\n1,7,1,50.01,8\n'
option 'several ids' 'or \(-i 0\) for one curve'
given 'trip,lat,lon\na,50,8\n,50.01,8\n'
option 'an id that is empty' 'or \(-i 0\) for one curve'
given 'trip,lat,lon\na,50,8\na,50.01,8\n> b\n'
option 'ids and sections' 'give \(-i 0\) to go by the lines'
given 'id,lat,lon\n1,50,8\n2,50.01,8\n'
silence 'an id that numbers the rows' '-i 0 silences' '-i 0'
given 'time,ring,lat,lon\n10:00,A,50,8\n11:00,A,50.01,8\n10:00,B,51,8\n11:00,B,51.01,8\n'
prints 'a clock that starts again' 71.7 'distance $(advice "give \(-i 2\)" ref.gpx) in#A ref.gpx'
given 'lat,lon\n50,8\n50.01,8\n\n51,8\n'
prints 'a blank line' 71.7 'distance "in$(advice "add \(#1\) to the name" ref.gpx)" ref.gpx'
for clock in time seen_time; do
    given "$clock,lat,lon\n2024-05-01 10:01,50.01,8\n2024-05-01 10:00,50,8\n"
    option "backwards in $clock" 'and \(-o time\) sorts'
done
given 'time,lat,lon\n13/05/2024 10:00,50.01,8\n02/05/2024 10:00,50,8\n'
option 'backwards in dates with slashes' 'and \(-o time\) sorts'
given 'shape_pt_sequence,lat,lon\nb,50,8\na,50.01,8\n'
option 'an order of words' '\(-o 0\) keeps'

# Rows.
given 'lat,lon\n50,8\nlost,8\n50.01,8\n'
prints 'a word in a row' 71.7 'sed "s/lost/$(advice "write \(NA\) to skip" ref.gpx)/" in >new &&
    distance new ref.gpx'
given '2024 spring ride\n8 50\n8 50.01\n'
edit 'a title' 'start the line with #' '1s/^/# /' -g
given 'n,lat,lon\n1,50,8\n2,50.01,8\nTotal,100.01,16\n'
edit 'totals' 'remove the row' '$d'
given 'lat,lon\n50,8\nlat,lon\n50.01,8\n'
edit 'a second header' 'or remove it' 3d
given 'n,lat,lon\n1,50,8\n#2,50.01,8\n'
edit 'a first cell like a comment' 'quote a first cell' 's/#2/"#2"/'
given 'n,place\n1,"50.0, 8.0"\n2,"50.01, 8.0"\n'
edit 'two numbers in a cell' 'name them lat and lon' 's/place/lat,lon/; s/"//g'
given 'lat,lon\n50\0302\02600\0047,8\n50.01,8\n'
edit 'degrees and minutes' 'decimal degrees' '2s/.*/50,8/'
given '0,1\n100.0,200.0\n100.5,200.0\n'
prints 'a first row that is a point' 3 'advice "\(write its 0 as 0.0\)" in >/dev/null &&
    sed "1s/0/0.0/" in | fr-parse 2>&1 | awk "\$1 == \"curve\" { print \$4 }"'

# Clocks.
two() {
    given "$1,lat,lon\n$2,50,8\n$3,50.01,8\n"
}
two time 105930 110030
clock 'a packed clock' 'add (s) or (hhmmss)' '1s/time/time (hhmmss)/'
two date,time 20240501,1030 20240501,1031
clock 'a packed clock without seconds' 'add (s) or (hhmm)' '1s/time/time (hhmm)/'
two time 45413.416667 45413.417361
clock 'the days of a spreadsheet' 'add (days)' '1s/time/time (days)/'
two time 2460431.916667 2460431.917361
clock 'Julian days' 'add (days)' '1s/time/time (days)/'
two time 900000000000 900000060000
clock 'large numbers' 'such as (ms)' '1s/time/time (ms)/'
given "$(awk 'BEGIN { print "time,lat,lon"; for (i = 0; i <= 20; i++) print 3000 * i "," 50 + i / 2000 ",8" }')"
clock 'thousandths that show in the speed' 'as in time (ms)' '1s/time/time (ms)/'
two 'time (Minuti)' 1 2
clock 'an unknown unit' 'time (min)' '1s/Minuti/min/'
two time 999 '"1,059"'
clock 'a mark between thousands' 'write them without' 's/1,059/1059/'
two elapsed 0:30 1:30
clock 'minutes and seconds' 'or (mm:ss)' '1s/elapsed/elapsed (mm:ss)/'
two elapsed 0:30 0:31
clock 'hours and minutes' 'add (h:mm)' '1s/elapsed/elapsed (h:mm)/'
two time,timestamp 10:00,09:00 10:01,09:30
clock 'two clocks' 'the wrong one other_time' '1s/timestamp/other_time/'
two hour,min,seconds 10,30,10 10,31,10
clock 'a clock in three columns' 'join the fields' '1s/.*seconds/time/; 2,$s/,\(..\),/:\1:/'
two time '01/05/24 23:59' '02/05/24 00:00'
clock 'dates that are not plain' 'as 2024-05-01 10:30:00' 's|\(..\)/05/24|2024-05-\1|'
two time '10:00 CEST' '10:01 CEST'
clock 'times that cannot be read' 'as 2024-05-01T10:30:00Z' 's/\(.*\) CEST/2024-05-01T\1:00Z/'

# JSON, polylines and reference systems.
given '_sdpH_oyo@o}@?\n'
option 'a polyline' 'give \(-f polyline\),'
given '{"routes":[{"geometry":"_sdpH_oyo@o}@?"}]}'
option 'a polyline in JSON' 'give \(-f polyline\),'
given '_gwj~A__hgN_pR?\n'
prints 'six places' 71.7 'distance $(advice "give \(-f polyline6\)" -f polyline ref.gpx) in ref.gpx'
crs() {
    printf '"crs":{"type":"name","properties":{"name":"EPSG:%s"}}' "$1"
}
given "{\"type\":\"LineString\",\"coordinates\":[[0,0],[5,0]],$(crs 3857)}"
planar 'a late crs' 'give \(-P\)' ref.txt
given "{$(crs 3857),\"type\":\"LineString\",\"coordinates\":[[0,0,7],[5,0,7]]}"
planar 'a planar height' 'and \(-c 1,2\) silences' bare.txt
printf '0 0 8\n5 0 8\n' >space.txt
planar 'a planar height that counts' '; \(-c 1-3\) uses it' space.txt
given 'SRID=4807;LINESTRING(8 50,8 50.01)'
option 'grads' 'or give \(-g\) if it holds degrees'
given 'lat,lon\n0,0\n0,500\n'
prints 'angles out of range' 1 'printf "x y\n0 1\n500 1\n" >other &&
    distance $(advice "give \(-P\)" in) in other'
given 'lat,lon\n0,0\n0,180\n'
prints 'antipodes' 1 'printf "x y\n0 1\n180 1\n" >other && distance $(advice "give \(-P\)" in) in other'

# Converters, where their programs are installed.
converter='with \(-F .*\)'
given 'OziExplorer Route File Version 1.0\nWGS 84\nW,1,1,1,A,50,8\nW,1,2,2,B,50.01,8\n'
option 'an OziExplorer route' "$converter"
if has jq; then
    given '{"locations":[{"latitudeE7":500000000,"longitudeE7":80000000},
        {"latitudeE7":500100000,"longitudeE7":80000000}]}'
    option "Takeout's records" "$converter"
    given '{"timelineObjects":[{"placeVisit":{}},{"activitySegment":{"waypointPath":{"waypoints":
        [{"latE7":500000000,"lngE7":80000000},{"latE7":500100000,"lngE7":80000000}]}}}]}'
    option "Takeout's timeline" "$converter"
    given '{"semanticSegments":[{"visit":{}},{"timelinePath":[{"point":"50.0\0302\0260, 8.0\0302\0260"},
        {"point":"50.01\0302\0260, 8.0\0302\0260"}]}]}'
    option "Takeout's segments" "$converter"
fi
if has gpsbabel; then
    given '$GPRMC,100000,A,5000.000,N,00800.000,E,0,0,010524,,\n$GPRMC,100100,A,5000.600,N,00800.000,E,0,0,010524,,\n'
    option 'NMEA' "$converter"
    given 'AXXX001\nHFDTE010524\nB1000005000000N00800000EA0010000110\nB1001005000600N00800000EA0010100111\n'
    option 'IGC' "$converter"
fi
if echo a | iconv -f KOI8-R -t UTF-8 >/dev/null 2>&1; then
    { echo '<?xml version="1.0" encoding="KOI8-R"?>' && sed 's/8.001/8/g' ref.gpx; } |
        sed "s/<trk>/<trk><name>$(printf '\301')<\/name>/" >in
    option 'an encoding' "$converter"
fi
if has zip && has unzip; then
    echo '<kml><LineString><coordinates>8,50 8,50.01</coordinates></LineString></kml>' >doc.kml
    zip -q doc.zip doc.kml && mv doc.zip in
    option 'KMZ' "$converter"
fi
if has tar; then
    printf 'lat,lon\n50,8\n50.01,8\n' >packed.csv && tar -cf in packed.csv && rm packed.csv
    prints 'a tar archive' 71.7 '$(advice "with \(tar .*\) FILE" ref.gpx) in && distance packed.csv ref.gpx'
fi
if has ogr2ogr; then
    echo '{"type":"LineString","coordinates":[[8,50],[8,50.01]]}' >line.json
    for kind in shp gpkg; do
        ogr2ogr "line.$kind" line.json && cp "line.$kind" in
        prints "a file.$kind" 71.7 'rm -f NEW.json && $(advice "with \(ogr2ogr .*\) FILE" ref.gpx) line.$kind &&
            distance NEW.json ref.gpx'
    done
    given 'WKT,n\n"COMPOUNDCURVE((8 50,8 50.01))",1\n'
    prints 'arcs' 71.7 'cp in arcs.csv && $(advice "with \(ogr2ogr .*\)" -g ref.gpx) lines.json arcs.csv &&
        distance lines.json ref.gpx'
fi
