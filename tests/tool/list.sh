#!/bin/sh
# Lists of pairs, as fr-dist and fr-parse take them with -l.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

echo '0 0' >p
echo '3 4' >q
echo '3 0' >'with space'
echo '0 1' >'odd#name'
printf '0 0\n\n0 2\n\n0 7\n' >three
printf '0 0 0\n' >solid

prints 'names are printed as given' "5${tab}./p${tab}q
4${tab}q${tab}with space
1${tab}odd#name${tab}p" 'printf "./p\tq\nq\twith space\nodd#name\tp\n" | fr-dist -l -'
prints 'a byte-order mark, CRLF, blank lines and no last line end' '5 5' \
    'printf "\357\273\277p\tq\r\n\r\n \t\nq\tp" >list; fr-dist -l list | cut -f 1 | xargs'
prints 'shards count pairs, not lines' '0 0' \
    'printf "p\tq\n\np\tp\nq\tp\n\n\nq\tq\n" | fr-dist -s 2/2 -l - | cut -f 1 | xargs'

# A pipe can be read only once.
printf -- '-\tp\nq\t-\n-\t-\n' >list
prints 'a file is read once' '4 3 0' 'echo 0 4 | fr-dist -l list | cut -f 1 | xargs'
printf -- '-#1\t-#2\n-#3\t-#2\n' >list
prints 'so is one from which curves are picked' '2 5' 'cat three | fr-dist -l list | cut -f 1 | xargs'

mkfifo answers
prints 'a result does not wait for the next line' 5 '{
    printf "p\tq\n"
    read -r distance rest <answers && echo "$distance" >got
} | fr-dist -l - >answers; cat got'

for fault in 'p q:has no tab' 'p\tq\tp:more than one tab' 'p\t:name is empty' 'p\000\tq:NUL'; do
    fails "a line that ${fault#*:}" 2 "^fr-dist: -:3: .*${fault#*:}" \
        "printf 'p\\tq\\n\\n${fault%:*}\\n' | fr-dist -l -"
done
awk 'BEGIN { for (i = 0; i < 20000; i++) printf "0123456789"; print "\nbad\np\tq" }' >list
prints 'a line that is too long counts as one' 'list:1 list:2 5' \
    'fr-dist -l list 2>&1 >out | cut -d " " -f 2 | sed "s/:\$//" | cat - out | cut -f 1 | xargs'
prints 'an unreadable file is named once, and the rest runs' 'fr-dist: missing
5
2' 'printf "p\tmissing\nmissing\tq\np\tq\n" | fr-dist -l - >out 2>err
    status=$?; cut -d : -f 1,2 err; cut -f 1 out; echo $status'
fails 'an unknown ID' 2 'three' 'printf "p\tthree#4\n" | fr-dist -l -'
fails 'mixed dimensions' 2 '^fr-dist: -:2: p has dimension 2 but solid' \
    'printf "p\tq\np\tsolid\n" | fr-dist -l -'
fails 'a file of several curves' 2 'named: holds 2 curves \(named#u, named#v\)' \
    'printf "> u\n0 0\n> v\n1 1\n" >named; printf "p\tnamed\n" | fr-dist -l -'
fails 'standard input as list and as curve' 2 'in use already' 'printf "p\t-\n" | fr-dist -l -'
fails 'an empty list' 2 'holds no pairs' 'echo | fr-dist -l -'
fails 'a missing list' 2 '^fr-dist: missing: ' 'fr-dist -l missing'
fails 'files beside a list' 2 'give no others' 'fr-dist -l list p'

# So many names that the list is read ahead: points on a line, each against the next two, and at
# the end the pairs of the start again.
awk 'BEGIN { for (i = 1; i <= 6000; i++) print i, 0, "\n" }' >points
awk 'function pair(a, b) { print "points#" a "\tpoints#" b }
    BEGIN {
        print "-\tp"
        for (i = 1; i <= 5998; i++) { pair(i, i + 1); pair(i + 2, i) }
        print "q\tq\nmalformed\np\t-"
        pair(1, 6000)
    }' >long
awk 'BEGIN { print 4; for (i = 1; i <= 5998; i++) print "1\n2"; print "0\n4\n5999" }' >expected
for threads in 1 3; do
    succeeds "a long list on $threads threads" \
        "echo 0 4 | fr-dist -j $threads -l long | cut -f 1 | cmp - expected"
done
fails 'its lines keep their numbers' 2 '^fr-dist: long:11999: ' 'echo 0 4 | fr-dist -l long'
grep '#' long >picks
prints 'its shards go back in order' "$(fr-dist -l picks)" \
    'for i in 1 2; do cat picks | fr-dist -s $i/2 -l - >shard.$i; done
    paste -d "\n" shard.* | sed "/^\$/d"'
prints 'fr-parse sends each curve once, and releases all but the first few' '6000 bounded' \
    'fr-parse -l picks | awk "/^curve/ { sent++; if (++held > most) most = held }
        /^release/ { held-- } END { print sent, (most < 2100 ? \"bounded\" : most) }"'
prints 'and never too early' "$(fr-dist -s 1/2 -l picks)" \
    'fr-parse -s 1/2 -l picks | fr-ve | fr-refine | fr-verify'
fails 'nowhere to copy the list to' 2 'set TMPDIR' 'TMPDIR=missing fr-dist -l picks'

# After those pairs come more names than one pass over the list can remember. They are not reached.
awk 'BEGIN { print "q\tq"; for (i = 0; i < 120000; i++) print "a" i "\tb" i }' | cat picks - >longer
fr-parse -l picks | sed '$d' >expected
succeeds 'last uses are the same before very many other names' \
    'fr-parse -l longer | sed -n "/^curve .* q\$/q;p" | cmp - expected'
