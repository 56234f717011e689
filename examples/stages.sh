#!/bin/sh
# Look inside each stage with grep and awk. fr-format(5) explains every line of a stream.
#
#   stages.sh a.txt b.txt
set -e
parsed=$(fr-parse "$@")
simplified=$(printf '%s\n' "$parsed" | fr-simplify)
searched=$(printf '%s\n' "$simplified" | fr-ve)
refined=$(printf '%s\n' "$searched" | fr-refine)

echo '# fr-parse: the curves'
printf '%s\n' "$parsed" | awk '$1 == "curve" { print "curve", $2, "has", $4, "vertices" }'

echo '# fr-simplify: the vertices that are kept'
printf '%s\n' "$simplified" | grep '^keep '

echo '# fr-ve: the first bounds'
printf '%s\n' "$searched" | awk '$1 == "lower" || $1 == "upper" { print $1, $2 }'

echo '# fr-refine: what it inserted, and the event that sets the distance'
printf '%s\n' "$refined" | grep -E '^(insert|witness|status) '

echo '# fr-verify: the result'
printf '%s\n' "$refined" | fr-verify
