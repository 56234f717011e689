#!/bin/sh
# fr-match and fr-plot.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp "$root"/examples/*.txt "$root"/examples/*.gpx .

solve() {
    fr-parse "$@" | fr-simplify | fr-ve | fr-refine
}

fr-parse a.txt b.txt | tee parsed.fr | fr-simplify | tee simplified.fr | fr-ve | tee open.fr |
    fr-refine >exact.fr

solve line.txt dog.txt >dog.fr

prints 'the matched points' '# line.txt dog.txt
pos_a pos_b x_a y_a x_b y_b leash
1 1 0 0 0 0 0
1.31 2 9.286 0 13 1 3.847
1.31 3 9.286 0 6 2 3.847
1.767 4 23 0 25 1 2.236
1.767 5 23 0 21 -1 2.236
2 6 30 0 30 0 0' 'fr-match -p 4 dog.fr | tr "\t" " "'
prints 'the longest leash is the distance, to every digit' \
    "$(fr-dist -p 40 a.txt dog.txt | cut -f 1)" \
    'solve a.txt dog.txt | fr-match -p 40 | sed 1,2d | cut -f 7 | LC_ALL=C sort -n | tail -n 1'
prints 'places on the Earth come back as degrees' 'pos_a pos_b lon_a lat_a lon_b lat_b
1 1 12.57 55.68 12.57004 55.68003' \
    'solve morning.gpx evening.gpx | fr-match | sed -n 2,3p | cut -f 1-6 | tr "\t" " "'
printf '0 0\n-12 1\n36 -7\n27 -14\n52 15\n59 14\n88 14\n67 -16\n53 -15\n100 0\n' >winding
printf '0 0\n6 -10\n78 -7\n69 1\n100 0\n' >plain
prints 'after dijkstra, a step back of 22.81 under the distance is gone round' '23.06 22.63' \
    'fr-parse winding plain | fr-ve -m dijkstra | fr-refine | fr-match -p 4 | sed 1,2d | cut -f 7 |
        LC_ALL=C sort -r -n | uniq | sed 2q | xargs'
prints 'a table for each pair' 3 'solve -a a.txt b.txt dog.txt | fr-match | grep -c "^# "'
fails 'an open pair has no traversal' 1 'not yet exact' 'fr-match open.fr'
fails 'nor has a pair without a path' 2 'put fr-ve' 'fr-match parsed.fr'
fails 'nor one whose curve was moved' 1 'needs a longer leash' \
    'sed "s/^p 17 8$/p 19 8/" exact.fr | fr-match'

# Lists the kinds of mark in a picture that is whole and has only finite numbers.
marks() {
    fr-plot "$@" >picture.svg && [ "$(tail -n 1 picture.svg)" = '</svg>' ] &&
        ! grep -E -q '[^a-z](nan|inf)' picture.svg &&
        sed -n -E 's/.* class="(kept|inserted|bottleneck|traversal|free|eddies|path)".*/\1/p' \
            picture.svg | sort -u | xargs
}

prints 'the curves after fr-parse' '' 'marks parsed.fr'
prints 'after fr-simplify' 'kept' 'marks simplified.fr'
prints 'after fr-ve' 'bottleneck kept' 'marks open.fr'
prints 'after fr-refine' 'bottleneck inserted kept traversal' 'marks -l exact.fr'
prints 'the diagram after fr-parse' 'eddies free' 'marks -d parsed.fr'
prints 'the diagram after fr-refine' 'bottleneck eddies free inserted path' 'marks -d exact.fr'
prints 'one curve alone' '' 'fr-parse a.txt | marks'
prints 'the title' '<title>Fr&#233;chet distance 2.576941</title>' 'fr-plot exact.fr | grep "<title"'

cp a.txt '<a&"b>'
succeeds 'names are escaped' 'fr-parse "<a&\"b>" b.txt | fr-plot >picture.svg &&
    ! grep "<a&" picture.svg && grep -E "&(lt|#60);a&(amp|#38);" picture.svg'

printf '5 5\n' >point
printf '1e-390 0\n3e-390 1e-390\n' >tiny
printf '1e390 0\n-3e390 1e390\n' >huge
printf '1\n4\n2\n' >values
printf 'lon,lat\n179.9,89.9\n-90,89.9\n0,90\n' >pole
for pair in 'point point' 'tiny tiny' 'tiny huge' 'point huge' 'values values' 'pole morning.gpx'; do
    succeeds "every view of $pair" "solve $pair >odd.fr &&
        marks -l odd.fr && marks -d odd.fr && marks -d -l odd.fr && marks -z 1 odd.fr"
done

awk 'BEGIN { srand(4); for (i = 0; i < 200000; i++) {
    if (i == 100000) { print ""; x = y = 0 }
    print (x += int(rand() * 9) - 4), (y += int(rand() * 9) - 4)
} }' | solve - >long.fr
for view in -l -d; do
    succeeds "100,000 points take under a megabyte with $view" \
        "marks $view long.fr && [ \$(wc -c <picture.svg) -lt 1000000 ]"
done

prints '-n chooses the pair' 1 'solve -a a.txt b.txt dog.txt | fr-plot -n 3 | grep -c "A: b.txt"'
fails '-n beyond the last pair' 2 'there is no pair 2' 'fr-plot -n 2 exact.fr'
fails '-c beyond the dimension' 2 'there is no coordinate 3' 'fr-plot -c 1,3 exact.fr'
fails '-l on an open pair' 2 'not yet exact' 'fr-plot -l open.fr'
fails '-z without a path' 2 'put fr-ve' 'fr-plot -z 2 parsed.fr'

printf '%s\t%s\n' dog.txt dog.txt a.txt b.txt b.txt b.txt line.txt b.txt >groups
prints '-a: the heading, and the largest group first' '4 curves in 2 groups 1: b.txt (3) 2: dog.txt (1)' \
    'fr-parse -l groups | fr-plot -a >picture.svg &&
    sed -n "s/^<text.*>\(.*[s)]\)<.text>/\1/p" picture.svg | xargs'
prints '-a: a colour for each group, and the centres on top' \
    'members 0072b2 3 members e69f00 1 centre e69f00 1 centre 0072b2 1' \
    'tr -d "\n" <picture.svg | tr "<" "\n" | grep -E "class=.(members|centre)" |
    awk -F \" "{ print \$2, substr(\$6, 2), gsub(/M/, 0) }" | xargs'
for pair in 'point point' 'tiny huge' 'values values' 'pole morning.gpx'; do
    succeeds "-a on $pair" "fr-parse $pair >odd.fr && marks -a odd.fr"
done
awk 'BEGIN { for (i = 0; i < 100; i++) print "> " i "\n0", i, "\n99", i }' >lanes
succeeds '-a: more groups than the legend holds' \
    'fr-parse -r a.txt lanes | fr-plot -a | grep ">and [0-9]* more<"'
fails '-a on curves that do not compare' 2 'dimension|coordinates' \
    '{ fr-parse a.txt b.txt; fr-parse values values; } | fr-plot -a'
fails '-a without a pair' 2 'holds no pair' 'fr-parse a.txt | fr-plot -a'
fails '-a with -d' 2 'do not go with -a' 'fr-plot -a -d exact.fr'
