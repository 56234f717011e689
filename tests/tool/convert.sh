#!/bin/sh
# Files that are read through another program: compressed ones, and those of -F.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

printf '0 0\n20000 0\n' >line
# Longer than a pipe holds, in and out. Its last point decides the distance.
awk 'BEGIN { for (i = 0; i < 20000; i++) print i, i * i % 997 / 1000; print 20000, 7 }' >long
dist() { fr-dist "$@" >result && cut -f 1 result; }

# Stand-ins, so that no compressor need be installed: each drops a line of magic bytes.
mkdir bin empty
for program in lz4 bzip2 xz zstd; do
    printf '#!/bin/sh\n[ "$*" = -dc ] && echo %s >>ran && LC_ALL=C sed 1d\n' $program >bin/$program
    chmod +x bin/$program
done
fake() { (PATH=$PWD/bin:$PATH && "$@"); }
printf '\004\042\115\030\n' | cat - long >long.lz4
printf 'BZh91AY&SY\n' | cat - long >long.bzip2
printf '\3757zXZ\n' | cat - long >long.xz
printf '\050\265\057\375\n' | cat - long >long.zstd
for program in lz4 bzip2 xz zstd; do
    prints "$program, from a file and from a pipe" "7 7 $program $program" \
        'rm -f ran; { fake dist line long.$program; cat long.$program | fake dist line -; cat ran; } | xargs'
done
printf '\3757zXZ\n' | cat - long.lz4 >twice
prints 'one compression inside another' 7 'fake dist line twice'
printf '\3757zXZ\n\3757zXZ\n\3757zXZ\n' | cat - twice >often
fails 'but not without end' 2 'often: is compressed more than 4 times' 'fake dist line often'
fails 'a missing program' 2 "lz4.*(not in PATH|status 127)" 'PATH=$PWD/empty "$root/tools/fr-dist" line long.lz4'

if command -v gzip >/dev/null; then
    mkdir folder
    for name in a b c d e f '$(touch x); -y'; do gzip -c long >"folder/$name.gz"; done
    prints 'a folder, in threads, with any names' '7 7 7 7 7 7 7' 'dist -j 4 -r line folder | xargs && [ ! -e x ]'
    dd if=folder/a.gz of=cut.gz bs=1000 count=30 2>/dev/null
    fails 'a file that is cut short' 2 'cut.gz: the gzip data ends early' 'dist line cut.gz'
    prints '-F gets the file as it is' 0 'dist -F "gzip -dc" folder/a.gz folder/b.gz'
fi

tr ' ' _ <long >long_ && tr ' ' _ <line >line_
prints '-F reads every file' 7 'dist -F "tr _ ,"  line_ - <long_'
prints '-F need not read all' 0 'cat long | dist -F "sed 1q" line -'
fails '-F that fails gives no shorter curve' 2 "line: 'cat; exit 3' failed with status 3" 'dist -F "cat; exit 3" line line'
fails '-F that is killed' 2 'ended by signal 9' 'dist -F "cat; kill -9 \$\$" line line'
fails '-F that is not there' 2 'failed with status 127' 'dist -F no-such-program line line'
fails '-F that says nothing' 2 'is empty after the command' 'dist -F true line line'
fails 'a fault ends an endless command' 2 'line:2: ' 'dist -F "echo 1 2; while echo 1 x; do :; done" line line'

printf 'OziExplorer Route File Version 1.0\nWGS 84\nR,1,A\nW,1,,1,P,0,0,\nR,2,B\nW,2,,1,Q,0,0.001,\n' >ozi
prints 'the advice for an Ozi route works' 111.32 'eval "dist -p 5 $(fr-parse ozi 2>&1 | sed "s/.*read it with//") ozi"'

gpx() { printf '<gpx><trk><name>%s</name><trkpt lon="%s" lat="0"/></trk></gpx>\n' "$@"; }
gpx a 0.001 >east.gpx
gpx b 0.002 >far.gpx
# Follows the advice that the first file gets, up to any comma.
follow() { eval "dist -p 5 $(fr-parse "$1" "$1" 2>&1 | sed -n -E 's/.*(read it with|read the file with|; give) //p' | sed -e 's/, or .*//' -e 1q) \"\$@\""; }
sed 4q ozi >one.ozi
prints 'and beside a GPX file' 111.32 'follow one.ozi east.gpx'
echo '_p~iF~ps|U_ulLnnqC' >encoded
printf 'lat,lon\n38.5,-120.2\n40.7,-120.95\n' >decoded.csv
printf '<gpx><rte><rtept lat="38.5" lon="-120.2"/><rtept lat="40.7" lon="-120.95"/></rte></gpx>' >decoded.gpx
prints 'the advice for a polyline works beside other formats' '0 0' '{ follow encoded decoded.gpx && follow encoded decoded.csv; } | xargs'
printf '$GPGGA,1\n' >log
prints 'a command with a prefix gets only its kind' 111.32 'dist -p 5 -F "nmea: cat far.gpx" log east.gpx'
printf '\3757zXZ\n' | cat - log >log.xz
prints 'and gets it decompressed' 111.32 'fake dist -p 5 -F "nmea: grep -q -v XZ && cat far.gpx" log.xz east.gpx'
if echo a | iconv -f KOI8-R -t UTF-8 >/dev/null 2>&1; then
    { echo '<?xml version="1.0" encoding="KOI8-R"?>' && gpx "$(printf '\301')" 0; } >koi8.gpx
    prints 'the advice for an encoding works' 111.32 'follow koi8.gpx east.gpx && ! grep . "$work/err"'
fi

echo '0 0.002' >lat-first
fails 'a table without a header beside GPX' 2 'give -g .* -c 2,1 .* or -P' 'dist lat-first east.gpx'
prints 'is read by either advice' '111.32 0.001' '{ dist -p 5 -g -c 2,1 lat-first east.gpx && dist -P -c 2,1 lat-first east.gpx; } | xargs'

# Not every shell passes an ignored SIGCHLD on, so a program does.
cat >ignoring.c <<'END'
#include <signal.h>
#include <unistd.h>
int main(int argc, char **argv)
{
    return argc < 2 || signal(SIGCHLD, SIG_IGN) == SIG_ERR || execvp(argv[1], argv + 1);
}
END
${CC:-cc} -o ignoring ignoring.c
prints 'converters work with SIGCHLD ignored' 7 'fake ./ignoring fr-dist line twice | cut -f 1'
fails 'and their failures count' 2 'failed with status 3' './ignoring fr-dist -F "cat; exit 3" line line'
fails 'and an endless one ends' 2 'line:2: ' './ignoring fr-dist -F "echo 1 2; while echo 1 x; do :; done" line line'

if command -v tar >/dev/null; then
    cp line 1 && tar -cf lines.tar 1 line
    fails 'an archive is no table' 2 'lines.tar: is a tar archive' 'dist line lines.tar'
fi

awk 'BEGIN { print "id,lon,lat"; for (i = 0; i < 1100; i++) print i ",0,1\n" i ",179,1" }' >flights.csv
fails 'the limit on long edges is one for the whole file' 2 'flights.csv:20..: the long edges.*give -P' 'fr-parse -r east.gpx flights.csv >/dev/null'
prints 'and its advice works' 1100 'fr-dist -P -r east.gpx flights.csv | grep -c .'
