#!/bin/sh
# A stream of fr-parse -w in every stage and view.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

printf '25 1\n50 9\n75 1\n' >bump
printf '0 0\n20 0\n40 0\n60 0\n80 0\n100 0\n' >road
fr-parse -w bump road | tee parsed.fr | fr-simplify | tee simplified.fr | fr-ve | fr-refine >exact.fr

prints 'the five stages prove the distance of fr-dist -w' "9${tab}bump${tab}road" \
    'fr-verify exact.fr >proved && fr-dist -w bump road | cmp - proved && cat proved'
for stages in fr-ve 'fr-simplify -e 50 | fr-ve' 'fr-ve -m dijkstra' 'fr-ve -m sweep' \
    'fr-ve | fr-refine -b' 'fr-ve | fr-refine -n 1 -m sweep' 'fr-ve | fr-simplify | fr-ve'; do
    succeeds "$stages finishes it in the same way" "<parsed.fr $stages | cmp - exact.fr"
done
prints 'fr-refine -v has one row' 'round status 0 exact' \
    'fr-refine -v exact.fr 2>&1 >/dev/null | cut -f 1,7 | xargs'
fails 'fr-refine needs fr-ve first' 2 'put fr-ve' 'fr-refine simplified.fr'
for option in -C -u; do
    fails "fr-parse refuses $option" 2 "$option is not supported" "fr-parse -w $option bump road"
done
prints 'streams of both versions can be joined' '9 25.02 9' 'fr-parse bump road >whole.fr &&
    fr-ve parsed.fr whole.fr simplified.fr | fr-refine | fr-verify -p 4 | cut -f 1 | xargs'

prints 'fr-match has the part alone' 'pos_a pos_b 1 2 1.53 3 2 3.5 2.47 4 3 4.75' \
    'fr-match -p 3 exact.fr | sed 1d | cut -f 1,2 | xargs'

# How many bands a picture has, if it is whole and has only finite numbers.
bands() {
    fr-plot "$@" >picture.svg && [ "$(tail -n 1 picture.svg)" = '</svg>' ] &&
        ! grep -E -q '[^a-z](nan|inf)' picture.svg && awk '
            /class="part"/ { found = 1 } END { print found + 0 }' picture.svg
}

prints 'fr-plot marks the part once it is found' '0 0 1' \
    'for stream in parsed simplified exact; do bands $stream.fr; done | xargs'
printf '50 5\n' >point
printf '1\n4\n2\n' >values
printf '1e390 0\n-3e390 1e390\n' >huge
cp "$root/examples/hill.gpx" "$root/examples/rides/monday.gpx" .
for pair in 'bump road' 'point road' 'road point' 'point point' 'values values' 'bump huge' \
    'hill.gpx monday.gpx'; do
    prints "every view of $pair" '1 1 0 0 0' "fr-parse -w $pair | fr-ve >odd.fr &&
        for view in -l '-z 1' -d '-d -l' '-d -z 1 -t 9'; do bands \$view odd.fr; done | xargs"
done

# Many starts tie but for rounding, and a probe does not settle in a few passes.
wave() { awk -v n="$1" 'BEGIN { for (v = 0; v <= 60 * n; v++) printf "%.17g\n", sin(6.283185307179586 * v / n) }'; }
wave 20 >wave-20 && wave 18 >wave-18
prints 'loops of many periods differ by the height of their crests, in either order' '0.01519 0.01519' \
    '{ fr-dist -C -p 4 wave-20 wave-18 && fr-dist -C -p 4 wave-18 wave-20; } | cut -f 1 | xargs'
