#!/bin/sh
# fr-simplify, fr-ve and fr-refine: what each writes, stepping, and streams that are not in order.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp "$root"/examples/*.txt .
fr-parse a.txt b.txt >ab.fr
fr-parse line.txt dog.txt >dog.fr

# pair_of A B: the stream of two curves whose vertices are parted by commas.
pair_of() {
    printf '%s\n\n%s\n' "$1" "$2" | tr , '\n' | fr-parse
}

prints 'a straight run has weight 0, and a step back is no straight run' 'keep a 1 4 5
weight a 0 0
keep b 1 2 3 4
weight b 0 0 0' 'pair_of "0 0,1 1,1 1,3 3,3 9" "0 0,2 0,1 0,3 0" | fr-simplify -e 0 |
    grep -E "^(keep|weight)"'
prints '-e is the largest weight' 'keep a 1 2 3
keep a 1 3' 'for e in 1.9 2.1; do pair_of "0 0,5 2,9 0" "0 0" | fr-simplify -e $e | grep ^keep; done'
prints 'fr-simplify starts a finished pair afresh' "$(fr-simplify ab.fr)" \
    'fr-ve ab.fr | fr-refine | fr-simplify'

for engine in depth dijkstra sweep; do
    prints "the VE distance and its interpolation, by $engine" 'sqrt(5/1) sqrt(17/1) open' \
        "fr-ve -m $engine ab.fr | awk '/^(lower|upper|status) / { print \$NF }' | xargs"
    prints "fr-refine goes on with $engine" "$engine" \
        "fr-ve -m $engine ab.fr | fr-refine | awk '/^round / { print \$3 }'"
done
prints 'a monotone path is exact at once' 'status exact' \
    'pair_of "0 0,4 3,8 0" "0 0,8 0" | fr-ve | grep ^status'

witness() {
    pair_of "$1" "$2" | fr-simplify | fr-ve | fr-refine | sed -n 's/^witness //p'
}

prints 'a witness of end points' 'endpoint a 2 b 3' 'witness "0 0,9 5" "0 0,4 1,9 0"'
prints 'a witness of two vertices' 'vertex a 2 b 2' 'witness "0 0,9 0,0 0" "0 0,5 0,0 0"'
prints 'a witness names an input edge of a straight run' 'edge a 2 b 3 4' \
    'witness "0 0,5 3,8 0" "0 0,2 0,4 0,6 0,8 0"'
prints 'a witness of monotonicity' 'monotonicity b 2 3 a 1 2' 'witness "0 0,9 0" "0 0,7 1,3 1,9 0"'

prints '-v prints a row a round' 'round kept_a kept_b inserted lower status
0 2 6 0 2 open
1 2 6 1 3.84654629081036 exact' \
    'fr-ve dog.fr | fr-refine -v 2>&1 >/dev/null | cut -f 1-5,7 | tr "\t" " "'
prints '-n 0 changes nothing' "$(fr-ve ab.fr)" 'fr-ve ab.fr | fr-refine -n 0'
prints '-b stops by itself, and stays open' 'round 40
status open' 'fr-ve dog.fr | fr-refine -b | awk "/^(round|status) / { print \$1, \$2 }"'
prints '-b is exact where a midpoint is the event' 'sqrt(425/64)' \
    'fr-ve ab.fr | fr-refine -b | fr-verify -x | cut -f 1'
prints 'events finish what halving began' 'sqrt(725/49)' \
    'fr-ve dog.fr | fr-refine -b -n 5 | fr-refine | fr-verify -x | cut -f 1'

mkdir walks
awk 'BEGIN {
    for (curve = 10; curve < 22; curve++) {
        for (i = x = y = 0; i < 200; i++)
            print (x += int(rand() * 9) - 4), (y += int(rand() * 9) - 4) >("walks/" curve)
        print 0, 0 >("walks/" curve)
        close("walks/" curve)
    }
}'

# Saves the stream after each round, until no pair is open.
step_through() {
    rounds=0
    while grep -q '^status open' "$1"; do
        [ $((rounds += 1)) -le 200 ] && fr-refine -n 1 "$1" >next.fr && mv next.fr "$1" || return
    done
    [ "$rounds" -gt 2 ]
}

for engine in depth dijkstra sweep; do
    fr-parse -a walks | fr-simplify | fr-ve -m $engine >walks.fr
    succeeds "single rounds, saved and resumed, end in the same stream, by $engine" \
        'fr-refine walks.fr >whole.fr && step_through walks.fr && cmp whole.fr walks.fr'
done
prints 'and that holds the distances' "$(fr-dist -x -a walks)" 'fr-verify -x walks.fr'
succeeds 'a finished stream passes through unchanged' 'fr-ve walks.fr | fr-refine | cmp - walks.fr'
prints 'streams can be joined, or given as operands' '2.577 3.847' \
    'fr-simplify ab.fr - <dog.fr | fr-ve | fr-refine | fr-verify -p 4 | cut -f 1 | xargs'

fails 'fr-refine names the missing stage' 2 'put fr-ve before fr-refine' 'fr-refine ab.fr'
fails 'a curve file is no stream' 2 'a.txt:1: .*fr-parse' 'fr-ve a.txt'
fails 'an unknown engine' 2 "no engine 'bfs'" 'fr-ve -m bfs ab.fr'
fails 'a negative tolerance' 2 'is negative' 'fr-simplify -e -1 ab.fr'
fails 'bounds that the curves contradict' 2 'do not fit its curves' \
    'fr-ve ab.fr | sed -e "s/^lower .*/lower 4 sqrt(16\/1)/" | fr-refine'
for tool in fr-simplify fr-ve fr-refine fr-verify fr-match fr-plot; do
    fails "$tool refuses an empty stream" 2 'empty' "$tool"
    fails "$tool refuses a stream cut short" 2 'cut short' "sed '\$d' walks.fr | $tool"
    [ ! -c /dev/full ] || fails "$tool meets a full disk" 2 'cannot write' "$tool walks.fr >/dev/full"
done
