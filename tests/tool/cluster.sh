#!/bin/sh
# fr-cluster: its options, output and statuses. tests/unit/cluster.c has the definitions.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

for i in 0 1 2 3 4 9 20; do
    printf '0 %s\n10 %s\n' "$i" "$i" >"y$i"
done
printf '10 0\n0 0\n' >back
printf '0 0\n4 0\n4 3\n' >corner
printf '4 2\n4 3\n0 0\n4 0\n' >turned
printf '0 0 0\n1 1 1\n' >solid
cp y0 copy
centres() { fr-cluster "$@" | cut -f 3 | xargs; }

prints '-t, and a curve whose nearest centre comes after it' "0${tab}y0${tab}y0
1${tab}y3${tab}y4
0${tab}y4${tab}y4" 'fr-cluster -t 3 y0 y3 y4'
prints '-t just below a distance' 'y0 y3 y3' 'centres -t 2.999999999999999999999999 y0 y3 y4'
prints '-t 0 finds copies' 'y0 y1 y0' 'centres -t 0 y0 y1 copy'
prints '-k' 'y0 y0 y0 y20' 'centres -k 2 y0 y1 y9 y20'
prints 'the earlier of two that are farthest' 'y2 y4 y2' 'centres -k 2 -m center y2 y4 y0'
prints 'a tie goes to the centre that is earlier in the input' 'y0 y4 y9 y4' \
    'printf "0 6.5\n10 6.5\n" >between; centres -k 3 y0 y4 y9 between'
prints '-k beyond the different curves' 'y0 y1 y0' 'centres -k 9 y0 y1 copy'
prints '-m median passes an outlier by' 'y2 y2 y2 y2 y2' 'centres -k 1 -m median y20 y0 y1 y2 y3'
prints '-u' 'y0 back y0 y0' '{ centres -t 1 y0 back; centres -u -t 1 y0 back; } | xargs'
prints '-C' 'corner corner' 'centres -C -t 0 corner turned'
prints 'one curve, from standard input' "sqrt(0/1)${tab}-${tab}-" 'fr-cluster -x -k 2 -m median <y0'
prints '-m typical' "2${tab}y0${tab}y2
0${tab}y2${tab}y2
2${tab}y4${tab}y2
0${tab}y9${tab}y9" 'fr-cluster -t 2 -m typical y0 y2 y4 y9'
prints '-m typical counts copies' 'y3 y3 y3 y1 y3' 'centres -t 1 -m typical y2 y3 y4 y1 y4'
printf '0 0\n5 40\n6 0\n10 0\n' >spike
prints '-S' 'y0 spike y0 y0' '{ centres -t 1 y0 spike; centres -t 1 -S 1 y0 spike; } | xargs'
prints '-O csv' 'distance,curve,centre
0,y0,y0
1,y1,y0' 'fr-cluster -O csv -k 1 y0 y1 | tr -d "\r"'
prints '-O geojson has a line for each curve' 3 \
    'fr-cluster -g -O geojson -k 2 y0 y1 y9 2>/dev/null | grep -c LineString'
succeeds '-O svg' 'fr-cluster -O svg -k 2 y0 y1 y9 | grep -q "</svg>"'

fails '-S with -k' 2 '-S is not supported with -k' 'fr-cluster -k 1 -S 1 y0 y1'
fails '-m typical with -k' 2 '-m typical goes with -t' 'fr-cluster -k 1 -m typical y0 y1'
fails 'neither -k nor -t' 2 'give either -k' 'fr-cluster y0 y1'
fails 'both -k and -t' 2 'give either -k' 'fr-cluster -k 1 -t 1 y0 y1'
fails '-m with -t' 2 '-m goes with -k' 'fr-cluster -m center -t 1 y0 y1'
fails 'an unknown method' 2 'give center or median' 'fr-cluster -k 1 -m mean y0 y1'
fails '-k 0' 2 'from 1 to' 'fr-cluster -k 0 y0 y1'
fails 'no curve' 2 'found no curve' 'fr-cluster -k 1 missing'
prints 'bad curves are left out, and the status is 2' 'y0 y1 2' \
    '{ fr-cluster -k 1 missing solid y0 y1; echo $?; } | cut -f 2 | xargs'
if [ -c /dev/full ]; then
    fails 'a full disk is trouble' 2 'cannot write' 'fr-cluster -k 1 y0 y1 >/dev/full'
fi

# Walks from five places that lie far apart.
awk 'BEGIN {
    for (curve = 0; curve < 300; curve++) {
        print ">", curve % 5 "-" curve
        x = 100 * (curve % 5); y = 0
        for (i = 0; i < 4; i++)
            print (x += int(rand() * 5)), (y += int(rand() * 5))
    }
}' >walks
for options in '-t 40' '-t 40 -S 25% -m typical' '-k 5' '-k 5 -m median'; do
    prints "$options finds the five places" 5 "fr-cluster $options walks |
        sed 's/^[^#]*#\\(.\\)[^#]*#/\\1 /' | sort -u | wc -l | xargs"
done
for options in '-t 3' '-t 3 -m typical' '-k 30' '-k 7 -m median'; do
    succeeds "$options on any number of threads" \
        "fr-cluster -j 1 $options walks >one && fr-cluster -j 5 $options walks | cmp - one"
done

# Enough curves for trials on samples: two skewed heaps of points, whose medians are 500 and 1500.
awk 'BEGIN { for (i = 0; i <= 2000; i++) print "> " i "\n" (i % 1001) ^ 2 + (i > 1000) * 1e7 }' >heaps
prints '-m median gets within 1% of the medians' '0 1' 'fr-cluster -k 2 -m median heaps |
    sed "s/.*#//" | sort -un | awk "\$1 % 1000 >= 490 && \$1 % 1000 <= 510 { print int(\$1 / 1000) }" |
    xargs'

fr-cat -O pack walks >walks.pack
for options in '-t 3' '-t 3 -S 1 -m typical' '-k 7 -m median' '-k 3 -O svg'; do
    succeeds "a pack gives what its file does, $options" \
        "fr-cluster $options walks >plain && fr-cluster $options walks.pack | cmp - plain"
done
