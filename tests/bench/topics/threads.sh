# fr-dist on two threads against one.
# shellcheck shell=sh disable=SC2154

round() {
    for threads in 1 2; do
        timed $threads fr-dist -j $threads -c 1,2 -l "$list"
    done
}

enter_set "$(set_or_main athens)"
repeat round
same_answers 1 2
row "$name, speed of -j 2 over -j 1" "$(time_ratio 1 2)" | table threads Threads
target "$name: speed of -j 2 over -j 1" "$(time_ratio 1 2)" least 1.7
