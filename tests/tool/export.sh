#!/bin/sh
# What a new user does with an export: each command ends well, says little, and agrees with a pack.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

succeeds 'an export is made' '"$root/tests/tool/small_export"'
! command -v gzip >/dev/null || gzip export/2023/*.gpx export/2023/*.tcx

# quietly COMMAND
quietly() {
    succeeds "$1" "{ $1; } >found 2>errors && [ \$(wc -l <errors) -le 10 ]"
}

quietly 'fr-cat -O gpx export/2024/1.fit@300m..0.9km >hill.gpx'
quietly 'fr-find -n -R -t 50 hill.gpx export >names && fr-cat -l - -O geojson <names'
prints 'the passes come out' 12 'grep -o LineString found | grep -c .'
quietly 'fr-cat -R -O pack export >all.pack'

while read -r command; do
    quietly "$command export"
    succeeds "the same from a pack" "$command all.pack | cmp - found"
done <<'END'
fr-find -R -t 50 hill.gpx
fr-find -R -t 25 -S 10% -u -O csv hill.gpx
fr-find -R -O json hill.gpx
fr-find -R -t 50 -O geojson hill.gpx
fr-find -R -t 50 -O svg hill.gpx
fr-find -R -s 2/3 hill.gpx
fr-near -R -k 5 export/2024/1.fit
fr-near -R -t 100 -S 10% export/2024/1.fit
fr-cluster -R -t 100
fr-cluster -R -t 100 -S 10% -m typical -O geojson
fr-cluster -R -k 3 -O svg
fr-dist -R -r hill.gpx -w
fr-parse -R -a -s 2/7
fr-thin -R -e 20 -O gpx
fr-cat -R
fr-cat -R -O gpx
fr-cat -R -O geojson
fr-cat -R -O pack
END

quietly 'fr-cat -O pack export/2024/1.fit >>all.pack'
prints 'what is appended is found' 13 'fr-find -t 50 hill.gpx all.pack | grep -c .'
