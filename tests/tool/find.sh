#!/bin/sh
# fr-find: its columns, which part it prints, and its way through many files.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# The distance, the places and the time of each line, all on one.
found() {
    fr-find "$@" >lines && cut -f 1,4- lines | xargs
}

printf 'x,y\n25,1\n75,1\n' >segment
printf 'x,y\n75,1\n25,1\n' >reverse
awk 'BEGIN { print "x,y,time"; for (i = 0; i <= 10; i++) print 10 * i ",0," i * i }' >road

prints 'a line has six columns' "1${tab}segment${tab}road${tab}3.5${tab}8.5${tab}50" \
    'fr-find segment road'
prints 'a wide threshold does not blur the fit' '1 3.5 8.5 50' 'found -t 20 segment road'
prints '-x, and -t at the distance' 'sqrt(1/1) 3.5 8.5 50' 'found -x -t 1 segment road'
prints '-t just below it' 1 'fr-find -t 0.99999999999999999999999 segment road; echo $?'
prints 'the other way is no pass' 1 'fr-find -t 20 reverse road; echo $?'
prints 'with -u it has FROM above TO' '1 8.5 3.5 50' 'found -u -t 20 reverse road'
prints 'the distance is that of fr-dist -w' "$(fr-dist -w reverse road)" \
    'fr-find reverse road | cut -f 1-3'
prints 'a track without times, on standard input' '1 1.25 1.75 -' \
    'printf "0 0\n100 0\n" | found segment'
prints 'places have 6 decimals, or as many as -p says' '1 1.277778 1.833333 - 1 1.28 1.83 -' \
    'for p in 17 2; do printf "0 0\n90 0\n" | found -p $p segment; done | xargs'

printf 'x,y\n25,1\n50,9\n75,1\n' >bump
prints 'the ends fit closely when the bottleneck is elsewhere' '9 3.5 8.5 50' 'found bump road'
printf 'x,y,time\n0,0,0\n25,0,5\n25,0,60\n75,0,70\n75,0,200\n99,0,205\n' >standing
prints 'standing at the start or the finish is not timed' '9 3 4 10' 'found bump standing'
printf 'x,y,time\n0,0,0\n25,1,5\n22,-3,30\n25,-1,60\n75,-1,70\n78,-3,99\n75,1,200\n' >pacing
prints 'nor is pacing about there' '10 4 5 10' 'found bump pacing'
printf 'x,y\n30,0\n20,0\n50,8\n70,0\n' >backstep
prints 'a start goes as near as the distance allows' '8 3.8 8 41' 'found -p 3 backstep road'

printf '0 0\n100 0\n100 100\n0 100\n0 0\n' >loop
awk 'BEGIN { print "x y time"; split("0 0 100 0 100 100 0 100", corner, " ")
    for (i = 0; i <= 80; i++) print corner[2 * (i % 4) + 1], corner[2 * (i % 4) + 2], 15 * i }' >laps
for limit in 0 30; do
    prints "twenty laps are twenty passes within $limit" \
        "$(awk 'BEGIN { for (i = 0; i < 20; i++) print 0, 4 * i + 1, 4 * i + 5, 60 }' | xargs)" \
        "found -t $limit loop laps"
done
printf '0 0\n100 0\n0 0\n100 0\n' >shuttle
prints 'passes in both directions come in order' '1 1.25 1.75 - 1 2.75 2.25 - 1 3.25 3.75 -' \
    'found -u -t 5 segment shuttle'
printf '50 1\n' >point
prints 'a point has a pass for each visit' '1 1.5 1.5 - 1 2.5 2.5 - 1 3.5 3.5 -' \
    'found -t 5 point shuttle'
prints 'a pattern smaller than the threshold has one pass' '1 3.5 8.5 50' 'found -t 99 segment road'
prints 'a track of one point' '25 1 1 -' 'found -t 25 segment point'

gpx() {
    echo '<gpx><trk><trkseg>'
    while read -r lon time; do
        echo "<trkpt lat=\"0\" lon=\"$lon\">${time:+<time>2026-05-04T${time}Z</time>}</trkpt>"
    done
    echo '</trkseg></trk></gpx>'
}
printf '11.25\n11.75\n' | gpx >strait.gpx
printf '10 10:00:00\n11\n12 12:00:00\n13\n' | gpx >ferry.gpx
prints 'added vertices do not count, and a missing time is bridged' '2.25 2.75 1800' \
    'fr-find -p 2 -t 5 strait.gpx ferry.gpx | cut -f 4- | xargs'
prints 'a pass after the last time has none' - \
    'printf "12.25\n12.75\n" | gpx | fr-find -t 5 - ferry.gpx | cut -f 6'

mkdir exports
cp "$root/tests/fuzz/seeds/fit/ride.fit" exports
printf '<gpx><trk><trkseg>%s%s</trkseg></trk></gpx>\n' \
    '<trkpt lat="49.999968" lon="8"><time>2026-05-04T23:59:50Z</time></trkpt>' \
    '<trkpt lat="50.000096" lon="8"><time>2026-05-05T00:00:10Z</time></trkpt>' >exports/walk.gpx
printf 'lon,lat\n8,50.000016\n8,50.000048\n' >steps
prints 'a directory of FIT and GPX files' 'exports/ride.fit 2 exports/walk.gpx 5' \
    'fr-find -p 2 -t 1 steps exports 2>/dev/null | cut -f 3,6 | xargs'

mkdir many many/inner
for i in 1 2 3 4 5 6 7; do
    printf '0 %s\n100 %s\n' "$i" "$i" | tee "many/$i" | sed "1i\\
> $i" >>together
done
printf '> p\n25 1\n75 1\n> q\n25 0\n75 0\n' >both
for threads in 1 3 9; do
    for tracks in many together; do
        prints "track by track from $tracks on $threads threads" '0 1 1 2 2 3 3 4 4 5 5 6 6 7' \
            "fr-find -j $threads both $tracks | cut -f 1 | xargs"
        prints "a shard of $tracks on $threads threads" '0 1 2' \
            "fr-find -j $threads -s 1/3 segment $tracks 2>/dev/null | cut -f 1 | xargs"
        prints "the shards of $tracks on $threads threads make the whole" \
            "$(fr-find -t 5 both $tracks 2>/dev/null)" \
            "for i in 1 2 3; do fr-find -j $threads -s \$i/3 -t 5 both $tracks 2>/dev/null; done; :"
    done
    prints "a file may be named again, or be the pattern, on $threads threads" '1 0 1 2 2' \
        "fr-find -j $threads segment road segment road together#3 together#3 | cut -f 1 | xargs"
done
prints 'a shard without a track' '' 'fr-find -s 2/2 segment road'

: >many/3
printf '0 0 0\n' >many/5
for threads in 1 9; do
    prints "bad files are named, and the rest run, on $threads threads" '0 1 3 5 6 2
many/3 many/5 many/inner missing' "{ fr-find -j $threads segment many missing 2>errors; echo \$?; } |
        cut -f 1 | xargs; sed -E 's/.*(many\/[a-z0-9]*|missing).*/\1/' errors | uniq | xargs"
done
fails 'no pattern' 2 'missing: found no pattern' 'fr-find missing road'
fails 'patterns of two kinds' 2 'of one kind' 'fr-find many road'
fails 'loops' 2 '-C is not supported' 'fr-find -C loop laps'
fails 'another measure' 2 '-m is not supported' 'fr-find -m discrete loop laps'
fails 'no operand' 2 'name a file' 'fr-find -t 1'
fails 'standard input twice' 2 'only once' 'fr-find - <road'
