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

printf '0\n10\n8\n' >peak
prints 'a best fit may end past a vertex that the next pass needs' '0 1 2.2 - 0 3 1.8 -' \
    'printf "0\n10\n0\n" | found -u -t 3 peak'

# At 10 a second, with 30 seconds of creeping after the start and 60 before the finish.
printf 'x,y\n0,0\n200,8\n400,0\n' >sprint
printf '%s\n' x,y,time -50,0,0 0,0,5 1,0,20 2,0,35 398,0,74.6 399,0,104.6 400,0,134.6 \
    450,0,139.6 >creeping
awk -F , 'NR == 1 { print } NR > 1 { row[NR] = $1 "," $2 "," 200 - $3 }
    END { for (i = NR; i > 1; i--) print row[i] }' creeping >creeping-back
prints 'a fix that creeps at the start or the finish is not timed' '8 3.987 5.007 40' \
    'found -p 3 sprint creeping'
prints 'nor is it against the pattern' '8 5.013 3.993 40' 'found -u -p 3 sprint creeping-back'
printf 'x,y,time\n0,0,0\n-8,0,1\n-6,0,40\n0,6,80\n400,0,120\n' >circling
printf 'x,y\n4,0\n-12,0\n200,0\n400,0\n' >hook
prints 'a wait is cut off only as far as the distance allows' "$(fr-dist -wx hook circling | cut -f 1)" \
    'fr-find -x hook circling | cut -f 1'

for late in 9 2; do
    printf 'x,y,time\n0,0,9\n100,0,%s\n' $late >stuck
    prints "a clock that goes from 9 to $late gives no time" '1 1.25 1.75 -' 'found segment stuck'
    fails 'and a note says why' 0 'stuck: a pass is not timed' 'found segment stuck'
done

printf '%s\n' x,y,time 0,0,2000-01-01T00:00Z 30,0,2024-05-01T10:00Z 60,0,2024-05-01T10:01Z \
    90,0,2024-05-01T10:02Z >set-late
prints 'nor does one that leaps by years' '-' 'fr-find segment set-late 2>/dev/null | cut -f 6'
fails 'with a note' 0 'set-late: a pass is not timed' 'fr-find segment set-late'
prints 'but a pass after the leap has its time' 60 'fr-find set-late@2..3 set-late | cut -f 6'

printf 'x,y,time\n0,0,0\n10,0,5\n20,0,10\n70,0,100\n80,0,105\n' >paused
fails 'a pass that lies mostly in a gap gets a note' 0 'paused: .* gap' 'fr-find -t 5 segment paused'
prints 'one that only touches a gap gets none, nor does a sparse track' '' \
    'printf "0 0\n30 0\n" | fr-find - paused 2>&1 >/dev/null &&
    printf "x,y,time\n0,0,0\n80,0,60\n160,0,125\n" | fr-find segment 2>&1 >/dev/null'

printf '0 0\n40 0\n50 90\n60 0\n100 0\n60 0\n50 90\n45 90\n40 0\n0 0\n' >spiky
prints 'a bad fix spoils a pass' 1 'fr-find -t 5 -S 0 segment spiky; echo $?'
prints '-S forgives it' '1 1.625 4.375 -' 'found -u -t 5 -S 1 segment spiky'
prints 'a share counts the vertices of the pattern, rounded down' '0 1 1 2' \
    'for p in 49 50 99 100; do fr-find -u -t 5 -S $p% segment spiky | wc -l; done | xargs'
prints 'without -t it gives the nearest part' '1 1.625 4.375 -' 'found -S 1 segment spiky'
prints 'the ends of the pattern may not stray' 1 \
    'printf "0 0\n60 0\n" | fr-find -t 5 -S 9 segment; echo $?'

prints '-n prints names, whatever -p says' 'road@8.5..3.5' 'fr-find -n -p 1 -u reverse road'
prints 'they are operands, and so are the parts of parts' '1 1' \
    'part=$(fr-find -n -u reverse road) && for name in "$part" "$(fr-find -n -u reverse "$part")"; do
        fr-dist reverse "$name"; done | cut -f 1 | xargs'
fails '-n has no picture' 2 svg 'fr-find -n -O svg segment road'
prints '-O csv leaves what is not known empty' \
    'distance,pattern,track,from,to,seconds,start,length,gap,title,sport
1,segment,road,3.5,8.5,50,,50,15,,' 'fr-find -O csv segment road | tr -d "\r"'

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

sed 's|<trk>|&<name>Crossing</name><type>sailing</type>|' ferry.gpx >named.gpx
prints '-O json has the date of the earlier end, the gap, the title and the sport' \
    '"seconds":1800,"start":"2026-05-04T11:15:00Z","length":55660,"gap":7200,"title":"Crossing","sport":"sailing"}' \
    'printf "11.75\n11.25\n" | gpx | fr-find -u -p 2 -O json - named.gpx |
    sed -e "s/.*\(.seconds\)/\1/" -e "s/55659\.[0-9]*/55660/" -e "s/:15:00\.[0-9]*/:15:00/"'
printf '%s\n' 11 12 | gpx | sed 's|<trkpt lat="0" lon="12"|</trkseg><trkseg>&|' >broken.gpx
fails 'the break between two segments is a gap' 0 gap 'fr-find strait.gpx broken.gpx'
prints '-O geojson has a feature for a pass' 1 'fr-find -O geojson strait.gpx ferry.gpx | grep -c seconds'
succeeds '-O svg draws it' 'fr-find -O svg strait.gpx ferry.gpx | grep -q "</svg>"'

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
