#!/bin/sh
# fr-parse: what goes into the stream, and how a failure reaches the end of a pipeline.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

for i in 1 2 3 4; do
    printf '0 0\n10 %s\n' "$i" >"c$i"
done
printf '0 0 0\n1 1 1\n' >solid

# The items of a stream on one line, such as "c1 c2 p1,2 r1 end".
outline() {
    awk '$1 == "curve" || $1 == "release" { all = all " " substr($1, 1, 1) $2 }
        $1 == "pair" { all = all " p" $2 "," $3 }
        $1 == "end" { all = all " end" }
        END { print substr(all, 2) }'
}

solve() {
    fr-simplify | fr-ve | fr-refine | fr-verify
}

prints 'one curve is shown as it was read' 'fr 1
curve 1 2 2 planar -
p 0.1 -2500
p 0.000001 3
end' 'printf "0.10 -2.5e3\n1e-6 +3\n" | fr-parse'
prints 'two curves make a pair' 'c1 c2 p1,2 end' 'fr-parse c1 c2 | outline'
prints '-w takes version 2, and marks each pair' 'fr 2
pair 1 2 part
pair 1 3 part' 'fr-parse -w -r c1 c2 c3 | grep -E "^(fr|pair) "'
prints '-a sends each curve once and releases each row' \
    'c1 c2 p1,2 c3 p1,3 c4 p1,4 r1 p2,3 p2,4 r2 p3,4 end' 'fr-parse -a c1 c2 c3 c4 | outline'
prints '-r releases the others as it goes' 'c1 c2 p1,2 r2 c3 p1,3 r3 c4 p1,4 end' \
    'fr-parse -r c1 c2 c3 c4 | outline'
prints 'a shard sends only the curves it needs' 'c1 c3 p1,3 r1 c2 c4 p2,4 end' \
    'fr-parse -a -s 2/3 c1 c2 c3 c4 | outline'
prints 'a shard without a pair is a whole stream' 'end' 'fr-parse -s 2/2 c1 c2 | outline'
prints '-l sends each curve once' 'c1 c2 p1,2 p2,2 c3 p3,1 end' \
    'printf "c1\tc2\nc2\tc2\nc3\tc1\n" | fr-parse -l - | outline'

printf 'c1\tc2\nc3\tmissing\nc3\tc4\nc1\tc4\nc2\tc3\n' >list
grep -v missing list >good
mkdir references && cp c1 c2 references
for how in '-a c1 c2 c3 c4' '-r references c3 c4 c1' '-l good'; do
    for shard in 1/1 1/3 2/3 3/3; do
        # shellcheck disable=SC2086
        prints "the pipeline and fr-dist agree on -s $shard $how" "$(fr-dist -s $shard $how)" \
            "fr-parse -s $shard $how | solve"
    done
done

fails 'a missing file fails fr-parse' 2 '^fr-parse: missing: ' 'fr-parse -l list'
fails 'and the pipeline' 2 '^fr-verify: ' 'fr-parse -l list | solve'
prints 'whose good pairs come out' "$(fr-dist -l good)" 'fr-parse -l list | solve || :'
fails 'the same with -a' 2 '^fr-verify: ' 'fr-parse -a c1 missing c2 | solve'
prints 'a pair of different dimensions is left out' 'c1 c2 c3 p1,3' \
    'printf "c1\tsolid\nc1\tc2\n" | fr-parse -l - | outline'
prints 'a lone pair that fails writes nothing' '' 'fr-parse c1 solid || fr-parse c1 missing || :'
fails 'three curves are too many' 2 'found 3 curves \(c1, c2, c3\).* -a' 'fr-parse c1 c2 c3'
fails 'one is too few for -a' 2 'found 1 curve \(c1\)' 'fr-parse -a c1'
if [ -c /dev/full ]; then
    fails 'a full disk is trouble' 2 'cannot write' 'fr-parse c1 c2 >/dev/full'
fi
