#!/bin/sh
# fr-dist: measures, decisions, operands, pairs, shards and threads.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp "$root/examples/a.txt" "$root/examples/b.txt" .
for i in 0 1 3 7; do
    printf '0 %s\n10 %s\n' "$i" "$i" >"y$i"
done
printf '0 0 0\n1 1 1\n' >solid
printf '0 0\n6 0\n5.4 0\n10 0\n' >back

prints 'a distance and two names' "2.5769410160110378${tab}a.txt${tab}b.txt" 'fr-dist a.txt b.txt'
prints '-p' 2.58 'fr-dist -p 3 a.txt b.txt | cut -f 1'
for measure in continuous dijkstra sweep; do
    prints "-m $measure" 'sqrt(425/64)' "fr-dist -x -m $measure a.txt b.txt | cut -f 1"
done
prints '-m ve may step back within an edge' 0 'fr-dist -m ve y0 back | cut -f 1'
prints '-m discrete matches only vertices' 4.6 'fr-dist -m discrete y0 back | cut -f 1'
fails 'an unknown measure' 2 "'weak' is not a measure" 'fr-dist -m weak y0 y1'

prints '-t at the distance' "0.3${tab}y0${tab}back" 'fr-dist -t 0.3 y0 back'
prints '-t just below it' 1 'fr-dist -t 0.2999999999999999999999999999999 y0 back; echo $?'
prints '-q at the distance' 0 'fr-dist -q -t 0.3 y0 back; echo $?'
prints '-q just below it' 1 'fr-dist -q -t 0.2999999999999999999999999999999 y0 back; echo $?'
prints '-t 0' "0${tab}y1${tab}y1" 'fr-dist -t 0 y1 y1'
prints '-t follows -m' '1 0' 'fr-dist -q -t 4.5 -m discrete y0 back; no=$?
    fr-dist -q -t 0 -m ve y0 back; echo $no $?'
prints '-t keeps the order of the pairs' '1 3 2' 'fr-dist -a -t 3 y0 y1 y3 y7 | cut -f 1 | xargs'
prints '-q stops at the first yes' 0 \
    'while printf "y0\ty1\n"; do :; done 2>/dev/null | fr-dist -q -t 1 -l -; echo $?'
fails '-q does not hide trouble' 2 'missing: ' 'fr-dist -q -t 9 -a y0 missing y1'
fails '-q needs -t' 2 'give that with -t' 'fr-dist -q y0 y1'
fails 'a negative threshold' 2 'is negative' 'fr-dist -t -1 y0 y1'

prints '-n names the pairs in their order' "y0${tab}y1
y0${tab}y3
y1${tab}y3" 'fr-dist -n -t 3 -a y0 y1 y3 y7'
prints '-n with none' 1 'fr-dist -n -t 0.99 y0 y1; echo $?'
prints '-n with -q' 0 'fr-dist -n -q -t 1 y0 y1; echo $?'
fails '-n needs -t' 2 'give that with -t' 'fr-dist -n y0 y1'

printf '7 1\n2.5 1\n' >leftward
printf '0 0\n4 0\n4 4\n0 4\n' >square
printf '2 5\n-1 5\n-1 -1\n5 -1\n5 5\n2 5\n' >frame
prints '-w ends inside an edge' 'sqrt(97/16)' 'fr-dist -x -w leftward y0 | cut -f 1'
prints '-w with -u' 1 'fr-dist -w -u leftward y0 | cut -f 1'
prints '-w goes from the first curve' 3.16 'fr-dist -p 3 -w -u y0 leftward | cut -f 1'
for measure in continuous discrete ve; do
    prints "-u with -m $measure" 'sqrt(10/1)' "fr-dist -x -u -m $measure leftward y0 | cut -f 1"
done
prints '-C closes a curve, and starts inside an edge' 'sqrt(2/1)' \
    'fr-dist -x -C frame square | cut -f 1'
sed -n '1!G;h;$p' square >clockwise
prints '-C keeps the direction, but not with -u' '1 0' 'fr-dist -q -t 2 -C frame clockwise; no=$?
    fr-dist -q -t 1.42 -C -u frame clockwise; echo $no $?'
fails '-w with -C' 2 'does not go with' 'fr-dist -w -C y0 y1'
fails '-w with another measure' 2 '-w is not supported with -m ve' 'fr-dist -w -m ve y0 y1'
fails '-C with another measure' 2 '-C is not supported with -m discrete' \
    'fr-dist -m discrete -C y0 y1'

printf '0 0\n10 0\n\n0 2\n10 2\n' >two
prints 'the only input is parted at blank lines' "2${tab}-#1${tab}-#2" 'fr-dist <two'
prints 'FILE#ID picks a curve' "1${tab}two#2${tab}y3" 'fr-dist two#2 y3'
prints 'two picks from one pipe' 2 'cat two | fr-dist -- -#2 -#1 | cut -f 1'
prints 'standard input beside a file' "3${tab}y0${tab}-" 'fr-dist y0 - <y3'
fails 'standard input twice' 2 'only once' 'fr-dist - - <two'
fails 'too few curves' 2 'found 1 curve \(y0\)' 'fr-dist y0'
fails 'too many curves' 2 'found 6 curves \(y0, y1, y3, y7, y0, \.\.\.\)' 'fr-dist y? y0 y1'
fails 'an option after the files' 2 'options go before' 'fr-dist y0 y1 -x'
fails 'mixed dimensions' 2 'y0 has dimension 2 but solid has dimension 3' 'fr-dist y0 solid'
fails '-a with -r' 2 'only one of' 'fr-dist -a -r y0 y1'
fails '-g with -P' 2 'exclude each other' 'fr-dist -g -P y0 y1'

mkdir set set/inner empty
cp y0 set/b && cp y1 set/B && cp y3 set/10 && cp y7 set/.hidden
prints 'a directory is its files, sorted' "2${tab}set/10${tab}set/B
3${tab}set/10${tab}set/b
1${tab}set/B${tab}set/b" 'fr-dist -a set/'
fails 'a subdirectory is left out with a note' 0 'set/inner: is a directory' 'fr-dist -a set'
fails 'an empty directory' 2 'empty: the directory holds no files' 'fr-dist -a y0 y1 empty'

prints '-a is in the order of a condensed matrix' '1 3 7 2 6 4' 'fr-dist -a y? | cut -f 1 | xargs'
prints '-r goes reference by reference' '0 4 2 6 3 7' 'fr-dist -r set y3 y7 | cut -f 1 | xargs'
prints 'an unreadable file is named once, and the rest runs' "fr-dist: missing
1
3
2
status 2" '{ fr-dist -a y0 missing y1 missing y3; echo status $?; } 2>&1 | cut -f 1 | cut -d : -f 1,2'
prints 'so does the rest beside another dimension' '1 2' \
    '{ fr-dist -a y0 solid y1; echo $?; } | cut -f 1 | xargs'

mkdir walks
awk 'BEGIN {
    for (curve = 10; curve < 70; curve++) {
        for (i = x = y = 0; i < (curve % 20 == 0 ? 300 : 8); i++)
            print (x += int(rand() * 9) - 4), (y += int(rand() * 9) - 4) >("walks/" curve)
        close("walks/" curve)
    }
}'
fr-dist -j 1 -x -a walks >all
prints 'every pair is there' 1770 'cut -f 2,3 all | sort -u | awk "END { print NR }"'
for threads in 2 7; do
    succeeds "-j $threads prints the same" "fr-dist -j $threads -x -a walks | cmp - all"
done
prints 'nothing but results when standard error is no terminal' '' 'fr-dist -a walks 2>&1 >/dev/null'
fails '-j 0' 2 'from 1 to' 'fr-dist -j 0 y0 y1'

for shard in 1/7 4/7 7/7 100/101; do
    prints "-a -s $shard" "$(awk -v s=$shard 'BEGIN { split(s, p, "/") } NR % p[2] == p[1] % p[2]' all)" \
        "fr-dist -x -a -s $shard walks"
done
prints '-r shards go back in order' "$(fr-dist -r set y? 2>/dev/null)" \
    'for i in 1 2 3 4 5; do fr-dist -s $i/5 -r set y? >shard.$i; done
    paste -d "\n" shard.* | sed "/^\$/d"'
prints 'a shard without a pair' '' 'fr-dist -s 2/2 y0 y1'
for shard in 0/2 3/2 1 1/ 1/2x -1/2 1/99999999999999999999; do
    fails "-s $shard is refused" 2 'is not I/N' "fr-dist -s $shard y0 y1"
done

# The bad point is 40 from the line, and the next worst is 3.
printf '0 0\n2 3\n5 40\n6 0\n10 0\n' >spike
printf '0 0\n3 0\n7 0\n10 0\n' >flat
printf '20 0\n10 0\n6 0\n5 40\n2 3\n0 0\n-9 0\n' >longer
prints '-S by count' '40 3 0' 'for k in 0 1 9; do fr-dist -S $k spike flat; done | cut -f 1 | xargs'
prints '-S by a share of the shorter curve' '40 3' \
    'for p in 24.9999999 25; do fr-dist -S $p% spike flat; done | cut -f 1 | xargs'
prints '-S with -t' '1 0' 'for t in 2.999 3; do fr-dist -q -S 1 -t $t spike flat; echo $?; done | xargs'
prints '-S with -w and -u' 3 'fr-dist -S 1 -w -u flat longer | cut -f 1'
for strays in -1 1.5 x '' % 100.1% -1% 0.00000001% 1e30 '5 %'; do
    fails "-S '$strays' is refused" 2 '^fr-dist: -S: ' "fr-dist -S '$strays' y0 y1"
done
fails '-S with -C' 2 '-S is not supported with -C' 'fr-dist -C -S 1 y0 y1'
fails '-S with another measure' 2 '-S is not supported with -m ve' 'fr-dist -m ve -S 1% y0 y1'

prints '-O csv' 'distance,a,b
1,y0,y1' 'fr-dist -O csv y0 y1 | tr -d "\r"'
prints '-O json with -n' '{"a":"y0","b":"y1"}' 'fr-dist -O json -n -t 1 y0 y1 | tr -d " "'
fails '-O with -q' 2 '-q prints nothing' 'fr-dist -O csv -q -t 1 y0 y1'

prints 'a reader that leaves early ends it quietly' '' \
    '{ while printf "y0\ty1\n"; do :; done 2>/dev/null | fr-dist -l - | head -n 1 >/dev/null; } 2>&1'
if [ -c /dev/full ]; then
    fails 'a full disk is trouble' 2 'cannot write' 'fr-dist -a walks >/dev/full'
fi
