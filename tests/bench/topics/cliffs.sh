# Computed data that is hard for some tool, against like data that is not.
# shellcheck shell=sh disable=SC2154

# cliff TITLE BOUND PAIR COMMAND PAIR COMMAND
cliff() {
    versus "$3" "$4" "$5" "$6"
    row "$1" "$(seconds "$first")" "$(seconds "$second")" "$slower"
    target "$1" "$slower" most "$2"
}

against_rounded() {
    enter_pair "$1"
    for side in a b; do
        awk '{ printf "%.6f\n", $1 }' $side >rounded.$side
    done
    for tool in fr-find 'fr-dist -w' 'fr-dist -C'; do
        cliff "$tool, $1: time over rounded" 10 "$1" "$tool a b" "$1" "$tool rounded.a rounded.b"
    done
}

# copies COUNT: of five curves of ten points, in turn.
copies() {
    awk -v count="$(shrunk "$1" 10)" '{ point[NR] = $0 } END {
        for (i = 0; i < count; i++) {
            print ">", i
            for (v = 1; v <= 10; v++) print point[2 * (i % 5) + v]
        }
    }' a >"copies-$1"
}

# sparse POINTS: a track in which only the first and the last point have a time. It passes `lap`
# again and again.
sparse() {
    awk -v count="$(shrunk "$1" 10)" 'BEGIN {
        print "x,y,time"
        for (v = 0; v <= count; v++) print 100 * (v % 2) ",0," (v % count ? "" : v)
    }' >"sparse-$1"
}

{
    row ' ' first second ratio
    against_rounded pulse-200
    against_rounded sines-100000
    against_rounded periods-100000
    for pair in line-500 legs-500; do
        cliff "fr-thin -n 10, $pair: time over a road" 10 \
            $pair 'fr-thin -n 10 a' road-500 'fr-thin -n 10 a'
    done
    cliff 'fr-find, clipped-16000: time over fr-dist -w' 3 \
        clipped-16000 'fr-find a b' clipped-16000 'fr-dist -w a b'
    enter_pair road-500
    copies 5000 && copies 50000 && sparse 20000 && sparse 200000 || exit 2
    printf '0 0\n100 0\n' >lap
    for tool in 'fr-cluster -t 0' 'fr-cluster -k 5' 'fr-cluster -k 5 -m median'; do
        cliff "$tool, 50,000 copies: time over a tenth" 15 \
            road-500 "$tool copies-50000" road-500 "$tool copies-5000"
    done
    cliff 'fr-near -k 3, 50,000 copies: time over a tenth' 15 \
        road-500 'fr-near -k 3 copies-50000 copies-50000' \
        road-500 'fr-near -k 3 copies-5000 copies-5000'
    cliff 'fr-find -t 1, 200,000 points, few times: time over a tenth' 15 \
        road-500 'fr-find -t 1 lap sparse-200000' road-500 'fr-find -t 1 lap sparse-20000'
} | table cliffs 'Cliffs, in seconds'
