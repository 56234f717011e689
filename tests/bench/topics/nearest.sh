# The ten nearest of 20,000 trips for each of 100, against computing every pair.
# shellcheck shell=sh disable=SC2154

round() {
    timed near fr-near -j 1 -k 10 queries.txt trips.txt
    timed every fr-dist -j 1 -r queries.txt trips.txt
}

enter_new "$OUT/curves/trips"
add_pairs trips 50 $((10000 / SHRINK + 50)) | files_of >files
head -n 100 files | joined >queries.txt
tail -n +101 files | joined >trips.txt
repeat round
rm -f "$work/every.out"
{
    row search seconds
    row 'fr-near -k 10' "$(seconds near)"
    row 'every pair' "$(seconds every)"
} | table nearest 'The nearest of 20,000 trips, for 100'
target 'fr-near -k 10: speed over computing every pair' "$(time_ratio every near)" least 20
