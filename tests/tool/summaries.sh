#!/bin/sh
# Which tables and JSON files -R passes over, and which are damaged tracks.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

mkdir export
printf 'lat,lon\n50,8\n50.01,8\n' | tee ref.csv >export/track.csv

no_track() {
    printf '%b' "$2" >export/other
    prints "$1 holds no track" export/track.csv 'fr-find -R -t 1 ref.csv export >found && cut -f 3 found'
}

damaged() {
    printf '%b' "$2" >export/other
    fails "$1 is damaged" 2 export/other 'fr-find -R -t 1 ref.csv export'
}

no_track 'a list of activities' 'ID,Date,Name,Distance\n1,"May 1, 2024",Run,5.2\n2,"May 2, 2024",Run,6\n'
no_track 'a list with starts' 'name,start_latitude,start_longitude\na,50,8\nb,50.01,8\n'
no_track 'a list with starts and ends' 'start_lat,start_lon,end_lat,end_lon\n50,8,50.01,8\n'
no_track 'a table with a late word' 'steps,floors\n9000,3\n8000,unknown\n'
no_track 'a numbered table' 'n,steps,km\n1,9000,6.5\n2,8000,5.5\n3,100,0.1\n4,7000,5.1\n'
no_track 'a log of pulses' '1714557600,60\n1714557660,62\n'
no_track 'a header alone' 'time,lat,lon\n'
no_track 'an indoor table' 'time,lat,lon,hr\n1,,,90\n2,,,95\n'
no_track 'prose' 'Your data,\nas you asked for it.\n'
no_track 'a profile' '{"name":"A","zones":[120,140],"shoes":[{"km":4}]}'
no_track 'pulses in JSON' '{"heartRateValues":[[1714557600000,60],[1714557660000,62]]}'
no_track 'starts in JSON' '[{"startLatitude":50,"startLongitude":8},{"startLatitude":51,"startLongitude":8}]'
no_track 'indoor streams' '{"time":[0,1],"heartrate":[90,95]}'
damaged 'a table with a word for a latitude' 'lat,lon\nfifty,8\n'
damaged 'a table that is cut' 'lat,lon\n50,8\n50.0'
damaged 'a bare table with a late word' '0 0\n1 1\n2 x\n'
damaged 'streams by key that are cut' '{"latlng":{"data":[[50,8],[50.01,8],[50'
damaged 'streams by type that are cut' '[{"type":"latlng","data":[[50,8],[50.01,8],[50'
damaged 'GeoJSON that is cut' '{"type":"FeatureCollection","features":[{"ty'
damaged 'points in JSON that are cut' '[{"lat":50,"lon":8},{"lat":5'
damaged 'a stream that is cut' '{"latlng":[[50,8],[50.01,8],[5'
