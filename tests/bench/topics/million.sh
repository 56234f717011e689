# Pairs of a million points against those of a tenth the size.
# shellcheck shell=sh disable=SC2154

round() {
    for_seeds "$kind-100000" run_fr
    for_seeds "$long" run_fr
}

prove() {
    run_pipeline
    check_pipeline
}

# grow KIND BOUND
grow() {
    kind=$1
    long=$1-1000000
    repeat round
    for_seeds "$long" prove
    slower=$(ratio "$(mean "$long" fr)" "$(mean "$kind-100000" fr)")
    proof=$(worst most "$long" verify stages)
    row "$long" "$(mean "$long" fr)" "$slower" "$(peak "$long" fr)" "$(mean "$long" stages)" "$proof"
    target "$long: time over a tenth the size" "$slower" most "$2"
    target "$long: megabytes" "$(peak "$long" fr)" most 1000
    target "$long: time of fr-verify over the stages" "$proof" most 3
    rm -rf "$OUT/curves/$long"-*
}

{
    row pair fr-dist growth MB stages proof
    grow walk 20
    grow parked 20
    SEEDS=${SEEDS%% *}
    grow twin 15
    grow zigzag 15
} | table million 'A million points, in seconds'
