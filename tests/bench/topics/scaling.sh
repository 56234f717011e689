# Every tool and option on every family at two sizes, to flag what grows too fast.
# The clock is the CPU's. FAMILIES and COMMANDS, if set, are patterns that choose among them.
# shellcheck shell=sh disable=SC2154

# Each family at the smaller of its sizes. The larger is four times that.
families='twin-2000 walk-2000 zigzag-2000 identical-2000 shifted-2000 parallel-2000 backstep-2000
    parked-2000 laps-2000 resampled-2000 roundtrip-2000 thinned-2000 rings-2000 spike-2000
    turned-2000 pulse-2000 sines-2000 periods-2000 line-2000 legs-2000 detours-2000
    parked_detours-2000 laps_detours-2000 apart-2000
    clipped-500 noise-500 strokes-250 star-250 ulps-100'

# A command may end in "> FILE", to leave its output for later ones.
commands() {
    cat <<END
fr-parse a b > parsed
fr-simplify parsed > simplified
fr-ve simplified > searched
fr-refine searched > refined
fr-refine -b searched
fr-verify -x refined
fr-match refined
fr-plot -l refined
fr-plot -d refined
fr-dist a b
fr-dist -u a b
fr-dist -t OVER a b
fr-dist -t UNDER a b
fr-dist -m discrete a b
fr-dist -m ve a b
fr-dist -uw a b
fr-dist -C a b
fr-dist -uS 3 a b
fr-dist -S 5% a b
fr-dist -S 5% -t UNDER a b
fr-dist -S 5% -w short b
fr-diff -t OVER a b
fr-diff -t UNDER a b
fr-diff -t UNDER -bu a b
fr-diff -t UNDER -O svg a b
fr-find a b
fr-find short b
fr-find -u -t OVER short b
fr-find -t UNDER -O svg short b
fr-find -S 10% -t UNDER short b
fr-near -k 3 few pieces
fr-near -t UNDER few pieces
fr-near -n -t OVER few pieces
fr-near -k 3 -uC few pieces
fr-near -k 3 -S 10% few pieces
fr-cluster -t OVER pieces
fr-cluster -t OVER -S 10% -m typical pieces
fr-cluster -k 5 -O svg pieces
fr-cluster -k 5 -uC pieces
fr-cluster -k 5 -m median pieces
fr-thin -e UNDER a b
fr-thin -n 10 a b
fr-thin -n 200 a b
fr-cat a b
fr-cat -O pack pieces > pack
fr-cat pack
fr-cat -g -O gpx earth.b > b.gpx
fr-dist -g earth.a b.gpx
fr-find -g -O geojson earth.a b.gpx
fr-thin -e 1 -O geojson b.gpx
END
}

# Beside the pair: `short`, 100 points of a; `pieces`, b cut into curves of 20 points; `few`, five
# such of a; and earth.a and earth.b, the pair scaled to a few kilometres of longitude and latitude.
# OVER is a little more than the pair's distance, and UNDER is half of it.
derive() {
    awk -v from=$(($(grep -c '' a) / 3)) 'NR > from && NR <= from + 100' a >short
    set -- 'NR % 20 == 1 { print ">", NR } { print }'
    awk "$1" b >pieces
    awk "$1" short >few
    awk '{ for (i = 1; i <= NF; i++) if (!copy && $i * $i > most) most = $i * $i }
        copy { printf "%.8f %.8f\n", $1 / sqrt(most) / 50, $2 / sqrt(most) / 50 >copy }
        ' a b copy=earth.a a copy=earth.b b
    fr-dist a b | awk '{ printf "s/OVER/%.3e/;s/UNDER/%.3e/\n", 1.01 * $1, $1 / 2 }' >leashes
}

# try SIZE: appends to $work/$name a line of figures for each command; "> 2" if it was given up.
try() {
    enter_pair "${family%-*}-$1"
    derive
    chosen | sed -f leashes | while read -r command; do
        output=$work/output
        case $command in *'>'*) output=${command##*> } ;; esac
        # shellcheck disable=SC2086 # The words of the command.
        measure "$work/$name" 2 ${command%>*} >"$output" 2>"$work/errors" </dev/null
        case $? in
        0) ;;
        1) echo '> 2' >>"$work/$name" ;;
        *) echo '? 0' >>"$work/$name" && wrong "$name: $command: $(head -n 1 "$work/errors")" ;;
        esac
    done
}

chosen() {
    commands | grep -e '>' -e "${COMMANDS-}"
}

# Four times the points may take 8 times the time and 6 times the memory. Runs of less than 0.1 s
# or 50 MB tell too little.
flag() {
    chosen | paste - "$work/$family" "$work/$name" | awk -F '\t' -v name="$name" '{
        split($2, small, " ")
        split($3, large, " ")
        bound = large[1] == ">" ? ">" : ""
        slower = large[2] / (small[2] + 1e-6)
        larger = bound || !small[3] ? "" : large[3] / small[3]
        if (bound || large[2] > 0.1 && slower > 8 || large[3] > 50 && larger > 6)
            printf "%s\t%s\t%s%.3f\t%s\t%s\n", $1, name, bound, large[2],
                (small[1] == ">" ? "" : bound slower), larger
    }'
}

for family in $families; do
    echo "$family" | grep -q "${FAMILIES-}" || continue
    try "${family#*-}"
    try $((4 * ${family#*-}))
    flag
done >"$work/flagged"
{
    row command family seconds time memory
    sort "$work/flagged"
} | table scaling 'What grows too fast, over the same at a quarter the size'
