#!/bin/sh
# Folders as people download them: what is passed over, what is trouble, and the notes.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# track FILE LATITUDE
track() {
    mkdir -p "${1%/*}"
    printf '<gpx><trk><trkseg><trkpt lat="%s" lon="8"/><trkpt lat="%s" lon="8.01"/></trkseg></trk></gpx>\n' \
        "$2" "$2" >"$1"
}
indoor() { echo '<gpx><trk><trkseg></trkseg></trk></gpx>' >"$1"; }
photo() { printf '\377\330\377\340\000\020JFIF\000\001\001\000\000\001' >"$1"; }
names() { cut -f "$1" | xargs; }

track ./seg.gpx 50
track tree/b/2.gpx 50.002 && track tree/b.gpx 50.001 && track tree/c/d/3.gpx 50.003
track tree/.hidden/4.gpx 50 && track beside/5.gpx 50
all='tree/b.gpx tree/b/2.gpx tree/c/d/3.gpx'
prints '-R descends, in the order of the paths' "$all" 'fr-find -R seg.gpx tree | names 3'
prints 'a slash is not doubled' "$all" 'fr-find -R seg.gpx tree/ | names 3'

ln -s .. tree/b/up && ln -s ../.. tree/b/out && ln -s self tree/self && ln -s c tree/a
prints 'no circle is followed, and a folder goes by its own name' "$all" \
    'fr-find -R seg.gpx tree | names 3'
fails 'a circle gets a note' 0 'tree/b/up: leads round in a circle' 'fr-find -R seg.gpx tree'
ln -s ../beside tree/z
prints 'another link is followed' "$all tree/z/5.gpx" 'fr-find -R seg.gpx tree | names 3'

track flat/1.gpx 50 && track flat/2.gpx 50.001 && indoor flat/0.gpx && mkfifo flat/pipe
for tool in 'fr-find seg.gpx' 'fr-near -k 9 seg.gpx' 'fr-cluster -t 1' 'fr-dist -r seg.gpx'; do
    for option in '' -R; do
        prints "indoors and a FIFO are no trouble: $tool $option" 2 \
            "${tool%% *} $option ${tool#* } flat >found && grep -c . found"
    done
done
fails 'an indoor file that is named is trouble' 2 'flat/0.gpx: holds no' 'fr-find seg.gpx flat/?.gpx'
succeeds 'but not with -R' 'fr-find -R seg.gpx flat/?.gpx'

photo flat/photo.jpg && echo 'Thank you for your download.' >flat/README && : >flat/empty
printf '1 70.5\n2 70.1\n' >flat/0-weight.txt
fails 'without -R a photo is trouble' 2 'flat/photo.jpg' 'fr-find seg.gpx flat'
for tool in 'fr-find -R seg.gpx' 'fr-near -R -k 9 seg.gpx' 'fr-cluster -R -t 1' 'fr-dist -R -a' \
    'fr-thin -R -n 2' 'fr-cat -R' 'fr-cat -R -O gpx' 'fr-parse -R -a'; do
    fails "-R passes over all that is no track: $tool" 0 'passed over flat/0-weight.txt: is planar' \
        "$tool flat >found && grep -q flat/2.gpx found && ! grep -q weight found"
done
for tool in 'fr-cluster -t 1' 'fr-dist -a' fr-cat; do
    prints "an odd first file costs only itself: $tool" '2 1' "$tool flat >found 2>errors
        echo \$? \$(grep -c weight errors); grep -q flat/2.gpx found"
done
mkdir plane && echo '1 2' >plane/1 && echo '3 4' >plane/2 && cp seg.gpx plane/0.gpx
fails 'one GPS track does not outweigh planar curves' 2 'plane/0.gpx is geographic' \
    'fr-cat -R plane >found; status=$?; grep -q plane/2 found && exit $status'
prints 'a planar pattern keeps planar curves' 'flat/0-weight.txt' \
    'fr-find -R plane/1 flat | names 3'

head -c 60 seg.gpx >flat/cut.gpx
for tool in 'fr-find -R seg.gpx' 'fr-cluster -R -t 1' 'fr-cat -R' 'fr-cat -R -O pack'; do
    fails "a damaged track is trouble: $tool" 2 'flat/cut.gpx' "$tool flat"
done
rm flat/cut.gpx

mkdir none none/inner && photo none/inner/a.jpg && indoor none/b.gpx
for tool in 'fr-find -R seg.gpx' 'fr-find seg.gpx' 'fr-find -R -s 2/2 seg.gpx' 'fr-cluster -R -t 1' \
    'fr-near -R -k 1 seg.gpx' 'fr-dist -R -a' 'fr-thin -R -n 2' 'fr-cat -R' 'fr-cat -R -O pack'; do
    fails "no track at all is trouble: $tool" 2 'none: found no track' "$tool none"
done
succeeds 'a shard without a track is none' \
    'for i in 1 2 3 4 5 6 7 8 9; do fr-find -R -s $i/9 seg.gpx flat || exit; done'
prints 'the output is not read' 2 'fr-cat -R -O pack flat >flat/all.pack 2>errors &&
    ! grep all.pack errors && fr-find seg.gpx flat/all.pack | grep -c .; rm flat/all.pack'

mkdir many && for i in 1 2 3 4 5 6 7 8; do
    photo many/$i.jpg && indoor many/$i.gpx
done
prints 'one line for each kind of note' \
    'fr-find: passed over many/1.gpx: has no positions (and 7 more like this; -v lists them)
fr-find: passed over many/1.jpg: holds no track (and 7 more like this; -v lists them)' \
    'fr-find -R -j 4 seg.gpx many seg.gpx 2>&1 >/dev/null'
prints '-v lists them' 16 'fr-find -Rv seg.gpx many seg.gpx 2>&1 | grep -c "passed over many/"'
prints 'a few notes stay as they are' 2 \
    'fr-find -R seg.gpx many/[12].gpx seg.gpx 2>&1 | grep -c "has no positions$"'
