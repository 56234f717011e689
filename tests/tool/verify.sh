#!/bin/sh
# fr-verify on streams that were edited, and on the streams that releases have saved.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp "$root"/examples/*.txt .
fr-parse line.txt dog.txt | fr-ve | tee open.fr | fr-refine >dog.fr
fr-parse a.txt b.txt | fr-simplify | fr-ve | fr-refine >ab.fr

# claim LOWER UPPER SQUARE WITNESS: dog.fr with another value.
claim() {
    sed -e "s|^lower .*|lower $1 sqrt($3)|" -e "s|^upper .*|upper $2 sqrt($3)|" \
        -e "s|^witness .*|witness $4|" dog.fr
}

prints 'a true proof' "sqrt(725/49)${tab}line.txt${tab}dog.txt" 'fr-verify -x dog.fr'
fails 'a real event that is too large' 1 'rejected: a traversal shorter than the value' \
    'claim 30 30 900/1 "vertex a 1 b 6" | fr-verify'
fails 'a real event that is too small' 1 'rejected: the path holds no traversal' \
    'claim 2.2360679774997896 2.2360679774997897 5/1 "monotonicity b 4 5 a 1 2" | fr-verify'
fails "a value that is not its witness's" 1 'rejected: the witness needs a shorter leash' \
    'claim 4 4 16/1 "monotonicity b 2 3 a 1 2" | fr-verify'
fails 'the VE distance, whose path steps back' 1 'rejected: the path holds no traversal' \
    'claim 2 2 4/1 "edge b 3 a 1 2" | fr-verify'
fails 'a path that goes to an earlier cell' 2 '^fr-verify: -:[0-9]+: .*path' \
    'sed "s/^path 1,1 2,1 2,2 3,2/& 2,2 3,2/" ab.fr | fr-verify'
fails 'an understated weight' 1 'rejected: the weight of the edge from a 10 to 13 is too small' \
    'sed "/^weight a/s/0.317/0.316/" ab.fr | fr-verify'
fails 'an open pair' 1 'not yet exact' 'fr-verify open.fr'
fails 'a pair without a path' 2 'fr-ve and fr-refine' 'fr-parse a.txt b.txt | fr-verify'
prints 'the other pairs still run' '2.577 3.847 1' \
    '{ fr-verify -p 4 ab.fr open.fr dog.fr; echo $?; } | cut -f 1 | xargs'

# A hook, and a road that passes it twice: first 2 away, and then 1.
printf '%s\n' '1 0' '3 0' >hook
printf '%s\n' '0 2' '9 2' '9 9' '0 9' '0 1' '9 1' >road
fr-parse -w hook road | fr-ve | fr-refine >part.fr

# claim_part PATH VALUE WITNESS
claim_part() {
    sed -e "s|^path .*|path $1|" -e "s|^\([a-z]*er\) .*|\1 $2 sqrt($(($2 * $2))/1)|" \
        -e "s|^witness .*|witness $3|" part.fr
}

prints 'a part inside an edge' "1${tab}hook${tab}road" \
    'claim_part 1,5 1 "edge a 1 b 5 6" | fr-verify'
fails 'a part that is not the nearest' 1 'rejected: a traversal shorter than the value' \
    'claim_part 1,1 2 "edge a 1 b 1 2" | fr-verify'
fails 'the right value on the wrong part' 1 'rejected: the path holds no traversal' \
    'claim_part 1,1 1 "edge a 1 b 5 6" | fr-verify'
fails "a part's value as that of the whole" 1 'rejected: the end points are too far apart' \
    'claim_part "1,1 1,5" 1 "edge a 1 b 5 6" | sed "s/ part$//" | fr-verify'

for saved in "$root"/tests/saved/*.fr; do
    prints "${saved##*/} is finished and proved" "$(cat "${saved%.fr}.txt")" \
        'fr-ve "$saved" | fr-refine | fr-verify -x'
    succeeds "${saved##*/} loses nothing on the way" \
        'fr-refine -n 0 "$saved" >copy.fr && cmp copy.fr "$saved"'
done
