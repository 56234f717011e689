#!/bin/sh
# Packs as operands: the same answers as their files, and an error where they are torn.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples/routes" "$root/examples/rides" "$root/examples/hill.gpx" .
printf '0 0\n4 1\n\n1 1\n5 3.5\n' >blank.txt
printf '> a\n0 0\n4 0\n> b\n0 1\n0 5\n> \n9 9\n' >three.txt
printf '{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"name":"a"},"geometry":{"type":"LineString","coordinates":[[8,50],[9,50]]}},
{"type":"Feature","properties":{"name":"ring"},"geometry":{"type":"Polygon","coordinates":[[[8,50],[9,50],[9,51],[8,50]]]}}]}\n' >ring.json
cp routes/hill.txt "$(printf 'odd\tname')"

# alike FILES COMMAND...: each command prints the same and ends alike, with FILES or a pack for %.
alike() {
    files=$1
    shift
    eval "fr-cat -O pack $files" >it.pack 2>/dev/null
    for command; do
        succeeds "$command, for $files" "{ ${command%\%*}$files${command#*%}; echo \$?; } >expected
            { ${command%\%*}it.pack${command#*%}; echo \$?; } | cmp - expected && [ \$(wc -l <expected) -gt 1 ]"
    done
}

alike routes 'fr-dist -a -x %' 'fr-parse -a -s 2/3 %' 'fr-thin -n 2 %' 'fr-cat %' 'fr-cluster -k 2 %' \
    'fr-near -k 2 % routes' 'fr-near -t 6 -u routes %' 'fr-find -t 3 % routes' \
    'fr-find -t 6 -j 3 routes %' 'fr-find -s 2/2 routes/hill.txt %' 'fr-find -s 2/3 routes % three.txt'
alike rides 'fr-find -t 50 -O csv hill.gpx %' 'fr-cat -O gpx %' 'fr-dist -g -c 2,1 -i id -a %'
alike three.txt 'fr-thin -n 2 %' 'fr-cat %' 'fr-find -s 2/3 routes/hill.txt %' "fr-cat %'#b'" \
    "fr-cat %'#3@..'" 'fr-dist -P -a %'
alike blank.txt 'fr-dist %' 'fr-cluster -t 1 %' 'fr-cat %' "fr-cat %'#2'" 'fr-cat %@1.5..3'
alike ring.json 'fr-cat %' "fr-cat %'#ring'"
alike "'three.txt#b' routes/hill.txt@1.5.. odd*" 'fr-dist -a %' 'fr-cat %'
mkdir one && cp three.txt one
alike one 'fr-thin -n 2 %'

fr-cat -O pack routes three.txt blank.txt odd* >all.pack 2>/dev/null
for name in routes/hill.txt three.txt 'three.txt#b' 'three.txt#3' 'three.txt#a@1m..@..2' 'blank.txt#2' \
    routes/hill.txt@2..1.5 'odd\tname'; do
    succeeds "the member $name" "fr-cat '$name' >expected && fr-cat 'all.pack#$name' | cmp - expected"
done
printf '%s\t%s\n' routes/hill.txt@2.. 'three.txt#b' routes/hill.txt routes/hill.txt@..2 >pairs
succeeds 'members in a list' 'fr-dist -l pairs >expected &&
    sed "s/^/all.pack#/; s/$tab/&all.pack#/" pairs | fr-dist -l - | cmp - expected'
fails 'an unknown member' 2 'the pack holds no file nothing' "fr-cat 'all.pack#nothing'"
fails 'an unknown ID' 2 'three.txt: no curve has the ID' "fr-cat 'all.pack#three.txt#c'"
fails 'a part of a whole pack' 2 'holds 8 files' 'fr-cat all.pack@1..2'
for option in -g -J '-c 2,1' -T '-o 1'; do
    fails "$option cannot apply" 2 "was packed without $option" "fr-cat $option all.pack"
done
prints 'an option that did apply may be given again' "$(fr-cat -J -c 2,1 three.txt)" \
    'fr-cat -J -c 2,1 -O pack three.txt | fr-cat -J -c 2,1'

# Over a megabyte, so that it is not held in memory.
awk 'BEGIN { srand(1); for (i = 0; i < 12000; i++) print i "." int(rand() * 1e8) int(rand() * 1e8), 50 }' |
    fr-cat -O pack >piece.pack
cat piece.pack piece.pack piece.pack piece.pack >four.pack
cat four.pack four.pack four.pack all.pack >large.pack
fr-find -t 3 routes/hill.txt all.pack >expected
succeeds 'the large pack is large' '[ $(wc -c <large.pack) -gt 1048576 ]'
succeeds 'joined packs' 'fr-find -t 3 routes/hill.txt large.pack | cmp - expected'
succeeds 'on standard input' 'fr-find -t 3 routes/hill.txt <large.pack | cmp - expected'
succeeds 'through a pipe' 'cat large.pack | fr-find -t 3 routes/hill.txt | cmp - expected'
fails 'with no room for the copy' 2 'TMPDIR' 'cat large.pack | TMPDIR=missing fr-find routes/hill.txt'
if command -v gzip >/dev/null; then
    gzip <all.pack >squeezed
    succeeds 'compressed' 'fr-find -t 3 routes/hill.txt squeezed | cmp - expected'
    fails 'and cut short' 2 'cut short|cannot be read beyond' \
        'head -c $(($(wc -c <squeezed) - 4)) squeezed | fr-find routes/hill.txt'
fi
succeeds 'a pack is packed as it is' 'fr-cat -O pack all.pack | cmp - all.pack'

# The head that ends a writing has 36 bytes.
fr-cat -O pack routes/bridge.txt routes/canal.txt >first.pack
fr-cat -O pack routes/hill.txt >second.pack
size=$(wc -c <first.pack)
head -c $((size - 36)) first.pack >between.pack
head -c $((size - 40)) first.pack >inside.pack
cat inside.pack second.pack >appended.pack
cat between.pack second.pack >continued.pack
{ printf x && tail -c +2 first.pack; } >start.pack
{ head -c $((size - 44)) first.pack && printf xxxx && tail -c 40 first.pack; } >points.pack
while read -r pack whole; do
    for tool in 'fr-find routes/hill.txt' 'fr-near -k 9 routes/hill.txt' 'fr-cluster -t 1' 'fr-dist -a'; do
        fails "$pack is an error: $tool" 2 "$pack: the pack is .* byte [0-9]" "$tool $pack"
    done
    prints "the whole members of $pack" "$whole" "fr-cat -O pack $pack >whole.pack
        [ \$? -eq 2 ] && fr-find routes/hill.txt whole.pack >found && cut -f 3 found | sed 's,.*/,,' | xargs"
done <<'END'
between.pack bridge.txt canal.txt
inside.pack bridge.txt
appended.pack bridge.txt hill.txt
continued.pack bridge.txt canal.txt hill.txt
start.pack canal.txt
points.pack bridge.txt
END
cat large.pack points.pack >late.pack
for tool in 'fr-find routes/hill.txt' 'fr-near -k 4 routes/canal.txt' 'fr-cat -O pack'; do
    fails "a large pack is checked as it is loaded: $tool" 2 'damaged in routes/canal.txt' "$tool late.pack"
done
succeeds 'and only what can matter is loaded' 'fr-find -t 0.1 routes/hill.txt late.pack'
fails 'each shard says so' 2 'cut short' 'fr-find -s 1/2 routes/hill.txt between.pack'
fails 'and so does a list' 2 'cut short' \
    'printf "inside.pack#routes/bridge.txt\troutes/hill.txt\n" | fr-dist -l -'

# shellcheck disable=SC2034 # The checks use it.
saved=$root/tests/saved
succeeds 'the saved pack is read' 'fr-cat -O geojson "$saved/version-1.pack#ride.gpx" >found &&
    fr-cat -O geojson "$saved/packed/ride.gpx" | cmp - found &&
    fr-cat "$saved/version-1.pack#plane.txt" >found && fr-cat "$saved/packed/plane.txt" | cmp - found'
succeeds 'and is written byte for byte' \
    '(cd "$saved/packed" && fr-cat -O pack ride.gpx plane.txt) | cmp - "$saved/version-1.pack"'

update() { sh "$root/examples/update-pack.sh" my.pack rides "$@"; }
fresh() { fr-cat -R "$@" -O pack rides | cmp - my.pack; }
echo 'no track' >rides/notes.txt
succeeds 'update-pack.sh makes a pack' 'update && fresh'
mkdir rides/new && mv rides/sunday.gpx 'rides/new/a b.gpx' && cp hill.gpx rides/monday.gpx
succeeds 'and sees what is new, changed or gone' 'update && fresh'
succeeds 'and other options' 'update -P && fresh -P'
prints 'and parses no other file' 1 'set -- -F "echo >>reads; cat"; update "$@" && : >reads &&
    cp hill.gpx rides/last.gpx && update "$@" && fresh "$@" && cp hill.gpx rides/more.gpx &&
    : >reads && update "$@" && grep -c "" reads'
head -c 200 hill.gpx >rides/cut.gpx
fails 'and names a damaged file each time' 2 'rides/cut.gpx' 'update 2>/dev/null; update'
