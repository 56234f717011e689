# Each hard family at twice its size.
# shellcheck shell=sh disable=SC2154

round() {
    for_seeds "$family" run_fr
    for_seeds "$double" run_fr
}

{
    row family time memory
    for family in $families; do
        double=${family%-*}-$((2 * ${family#*-}))
        repeat round
        slower=$(ratio "$(mean "$double" fr)" "$(mean "$family" fr)")
        larger=$(ratio "$(peak "$double" fr)" "$(peak "$family" fr)")
        row "$double" "$slower" "$larger"
        target "$double: time over half the size" "$slower" most 5
        # Linear, with room for an array that grows in steps.
        target "$double: memory over half the size" "$larger" most 2.5
        rm -rf "$OUT/curves/$double"-*
    done
} | table growth 'Over the same at half the size'
