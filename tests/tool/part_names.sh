#!/bin/sh
# NAME@FROM..TO as an operand and in lists.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# The points of an operand, on one line.
points() { fr-parse "$@" | sed -n 's/^p //p' | paste -s -d , -; }

printf 't,x,y\n0,0,0\n10,8,0\n40,8,6\n' >l.csv
while read -r part expected; do
    prints "the part $part" "$expected" "points 'l.csv@$part'"
done <<'END'
.. 0 0,8 0,8 6
2.. 8 0,8 6
..2 0 0,8 0
1.25..2.5 2 0,8 0,8 3
1.25..1.5 2 0,4 0
3..1.5 8 6,8 0,4 0
2.5..2.5 8 3
2m..0.011km 2 0,8 0,8 3
14m..0m 8 6,8 0,0 0
5s..25s 4 0,8 0,8 3
1.000001..1s 0.000008 0,0.8 0
..1.33333333333 0 0,2.666667 0
1.5..@2..2.5 8 0,8 3
3..1@..3m 8 6,8 3
END

fails 'no point 0' 2 'has no point 0; its points count from 1 to 3' 'fr-parse l.csv@0..2'
fails 'no point beyond the last' 2 'has no point 3.1' 'fr-parse l.csv@1..3.1'
fails 'a way beyond the end' 2 '1km lies beyond the curve, which goes to 0.014km' 'fr-parse l.csv@..1km'
fails 'a time beyond the end' 2 'goes to 40s' 'fr-parse l.csv@41s..'
printf '> a\n0 0\n4 0\n> b@1..2\n0 1\n0 5\n0 9\n' >two.txt
fails 'no times' 2 'has no times' "fr-parse 'two.txt#a@..1s'"
fails 'a part of several curves' 2 'two.txt#a@FROM..TO' 'fr-parse two.txt@1..2'
fails 'a missing file' 2 'missing.txt: No such' 'fr-parse missing.txt@1..2'
for name in l.csv@1 l.csv@1...2 l.csv@-1..2 l.csv@1..2h l.csv@m..; do
    fails "$name is no part" 2 "$name: No such" "fr-parse $name"
done

prints 'a part of a pick' '1 0,4 0' "points 'two.txt#a@1m..'"
prints 'an ID wins' '0 1,0 5,0 9' "points 'two.txt#b@1..2'"
prints 'and has parts' '0 5,0 9' "points 'two.txt#b@1..2@2..'"
echo '7 7' >l.csv@1..3
prints 'a file wins' '7 7' 'points l.csv@1..3'
prints 'and has parts too' '7 7' 'points l.csv@1..3@1..1'
printf '0 0\n\n2 0\n' >blank.txt
prints 'blank lines part nothing, as for fr-find' '1 0,2 0' 'points blank.txt@1.5..'
prints 'of standard input' "4${tab}-@..2${tab}-@1.5..2" 'fr-dist -- -@..2 -@1.5..2 <l.csv'
prints 'with picks of it' "1${tab}-#a${tab}-#a@1m.." "fr-dist -- '-#a' '-#a@1m..' <two.txt"

cat >r.gpx <<'END'
<gpx><trk><name>Up</name><type>run</type><trkseg>
<trkpt lat="0" lon="10"><ele>1</ele><time>2024-05-01T10:00:00Z</time></trkpt>
<trkpt lat="0" lon="10.001"><ele>2</ele><time>2024-05-01T10:00:10Z</time></trkpt></trkseg><trkseg>
<trkpt lat="0" lon="10.002"><ele>3</ele><time>2024-05-01T10:00:20Z</time></trkpt>
<trkpt lat="0" lon="12.002"><time>2024-05-01T11:00:20Z</time></trkpt></trkseg></trk></gpx>
END
cat >back.gpx <<'END'
<gpx><trk><name>Up</name><type>run</type><trkseg>
<trkpt lat="0" lon="10.502"><time>2024-05-01T10:15:20Z</time></trkpt>
<trkpt lat="0" lon="10.002"><ele>3</ele><time>2024-05-01T10:00:20Z</time></trkpt></trkseg><trkseg>
<trkpt lat="0" lon="10.001"><ele>2</ele><time>2024-05-01T10:00:10Z</time></trkpt>
<trkpt lat="0" lon="10.00025"><ele>1.25</ele><time>2024-05-01T10:00:02.5Z</time></trkpt></trkseg></trk></gpx>
END
# The new point of a long edge lies on a chord, a little off the even step along the geodesic.
succeeds 'a part keeps all that its points have' 'fr-cat back.gpx >expected 2>/dev/null &&
    fr-cat r.gpx@3.25..1.25 | sed "s/10\.50199999./10.502/; s/10\.50200000./10.502/" | cmp - expected'

printf '1 1\n7 -1\n' >p.txt
prints 'what fr-find names has its distance' 1 \
    'fr-dist p.txt "$(fr-find -n p.txt l.csv@1..2.5)" | cut -f 1'

for i in 1 2 3 4 5 6 7 8 9; do
    printf 'l.csv@1.%s..\tl.csv@1.%s..2\n' $i $i
done >pairs
tr '\t' '\n' <pairs >names
prints 'pairs of parts read their file once' '9 1' \
    ': >reads; echo $(fr-dist -F "echo >>reads; cat" -l pairs | grep -c ^6) $(wc -l <reads)'
prints 'and so does fr-cat' '18 1' \
    ': >reads; echo $(fr-cat -F "echo >>reads; cat" -l names | grep -c "^>") $(wc -l <reads)'
fails 'a faulty name leaves the others' 2 'has no point 9' \
    'printf "l.csv@9..\nl.csv@2..\n" | fr-cat -l - >found; status=$?; grep -q 8 found && exit $status'
