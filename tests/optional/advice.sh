#!/bin/sh
# Follows the advice for each format that needs another program, beside a GPX file. It needs
# gpsbabel, ogr2ogr, zip, unzip, tar and the compressors; `sh tests/run.sh tests/optional/advice.sh`.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

route() { printf '<gpx version="1.1"><trk><trkseg><trkpt lat="50" lon="%s"/><trkpt lat="50.01" lon="%s"/></trkseg></trk></gpx>\n' "$1" "$1"; }
route 8 >west.gpx
route 8.001 >east.gpx
dist() { fr-dist -p 3 "$@" east.gpx >result && cut -f 1 result; }
advice() { fr-parse "$1" east.gpx 2>&1 | sed -n "s/.*$2 it with //p"; }
follow() { eval "dist $(advice "$1" read) $1"; }
convert() { rm -f NEW.json && eval "$(advice "$1" convert | sed "s/FILE/$1/")" && dist NEW.json; }

printf '%s\r\n' '$GPRMC,080000,A,5000.000,N,00800.000,E,0,0,020124,,' '$GPRMC,080010,A,5000.600,N,00800.000,E,0,0,020124,,' >dated.nmea
printf '%s\r\n' '$PMTK001,1' '$PMTK001,2' '$GPGGA,080000,5000.000,N,00800.000,E,1,8,1,100,M,,,,' '$GPGGA,080010,5000.600,N,00800.000,E,1,8,1,100,M,,,,' >undated.nmea
gzip -c dated.nmea >dated.nmea.gz
flight() {
    printf '%s\r\n' AXYZ123 HFDTE020124 C020124080000020124000100 C4900000N00700000E C4900000N00700000E \
        C4800000N00700000E C4800000N00700000E "B0800005000000N00800000EA$1" "B0800105000600N00800000EA$1"
}
flight 0050000520 >heights.igc
flight 0000000000 >flat.igc
ogr2ogr -f KML doc.kml west.gpx tracks 2>/dev/null && zip -q west.kmz doc.kml
for file in dated.nmea undated.nmea dated.nmea.gz heights.igc flat.igc west.kmz; do
    prints "$file" 71.7 'follow $file'
done

ogr2ogr west.shp west.gpx tracks 2>/dev/null
ogr2ogr west.gpkg west.gpx tracks
for file in west.shp west.gpkg; do
    prints "$file" 71.7 'convert $file'
done

for format in v7 ustar pax gnu; do
    tar --format=$format -czf $format.tgz west.gpx
    prints "tar, $format" 71.7 'rm west.gpx && eval "$(advice $format.tgz unpack | sed s/FILE/$format.tgz/)" && dist west.gpx'
done

for program in 'gzip -1' 'gzip -9' bzip2 xz zstd lz4; do
    prints "$program" 71.7 '$program -c <west.gpx | dist -'
done
