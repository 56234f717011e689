#!/bin/sh
# The cookbook in examples/. tests/optional/schedulers.sh runs the two that need more than POSIX.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples/." .

prints 'demo.sh' '2.5769410160110378 sqrt(425/64) 0.6325 5' \
    'sh "$root/examples/demo.sh" >shown && grep "${tab}a.txt" shown | cut -f 1 | xargs'
prints 'compare.sh' 'morning.gpx and evening.gpx stay within 69.42 m' \
    'sh compare.sh morning.gpx evening.gpx'
prints 'stages.sh' "curve 2 has 14 vertices
witness monotonicity b 7 8 a 7 8
2.5769410160110378${tab}a.txt${tab}b.txt" \
    'sh stages.sh a.txt b.txt >shown && grep -E "^(curve 2|witness|2)" shown'
baseline() { sh baseline.sh a.txt b.txt a.txt dog.txt | cut -f "$1" | xargs; }
prints 'baseline.sh: rounds' 'events halving distance 1 3 2.577 1 20 5.256' 'baseline 1,2,6'
wide_doubles || prints 'baseline.sh: bounds' 'global weighted 0.9739 2 4.105 4.625' 'baseline 4,5'
succeeds 'picture.sh makes the picture that is shown' 'sh picture.sh a.txt b.txt | cmp - picture.svg'
prints 'threshold.sh says yes' 'within 3' 'sh threshold.sh 3 a.txt b.txt'
prints 'threshold.sh says no' 'farther than 2.5' 'sh threshold.sh 2.5 a.txt b.txt'
sed -n '1!G;h;$p' b.txt >back.txt
prints 'direction.sh' 'the same way
the other way
another route' 'for track in b.txt back.txt dog.txt; do sh direction.sh 3 a.txt $track; done'
prints 'direction.sh on a pipe' 'the other way' 'sh direction.sh 3 a.txt - <back.txt'
prints 'and where either way fits' 'the same way' 'sh direction.sh 50 a.txt back.txt'
prints 'loops.sh' "as written${tab}10.44
as loops${tab}0.5" 'sh loops.sh pond.txt pond-again.txt'
prints 'part.sh' 'hill.gpx is within 10.33 of a part of rides/monday.gpx
from vertex 7.5 to 29.6' 'sh part.sh hill.gpx rides/monday.gpx'
prints 'best-times.sh' '4:08  rides/monday.gpx, from point 45
4:21  rides/monday.gpx, from point 7
4:45  rides/monday.gpx, from point 83' 'sh best-times.sh 25 hill.gpx rides'
succeeds 'passes-picture.sh makes the picture that is shown' \
    'sh passes-picture.sh 25 hill.gpx rides/monday.gpx | cmp - passes.svg'
prints 'matrix.sh' "${tab}a.txt${tab}b.txt${tab}routes/hill.txt
a.txt${tab}0${tab}2.58${tab}6
b.txt${tab}2.58${tab}0${tab}6.79
routes/hill.txt${tab}6${tab}6.79${tab}0" 'sh matrix.sh -p 3 a.txt b.txt routes/hill.txt'
prints 'nearest.sh' 'routes/bridge.txt -> routes/market.txt (5)
routes/canal.txt -> routes/bridge.txt (6)
routes/harbour.txt -> routes/canal.txt (6.505)
routes/hill.txt -> routes/market.txt (5.692)
routes/market.txt -> routes/bridge.txt (5)' 'sh nearest.sh routes'
prints 'shrink.sh' 'small/sunday.gpx: 14 points, within 9.49 m' 'sh shrink.sh 10 small rides/sunday.gpx'
fails 'shrink.sh spares the original' 0 'sunday.gpx' \
    '! sh shrink.sh 10 rides rides/sunday.gpx && cmp rides/sunday.gpx "$root/examples/rides/sunday.gpx"'
prints 'clusters.sh' "4${tab}6${tab}routes/bridge.txt
1${tab}0${tab}routes/harbour.txt" 'sh clusters.sh -t 6 routes'
prints 'clusters-picture.sh' '<title>5 curves in 2 groups</title>' \
    'fr-cluster -t 6 routes | sh clusters-picture.sh | grep "<title"'

# An export: a subfolder, an indoor run, a track without times, and then a damaged file.
mkdir -p export/2024
cp rides/monday.gpx export/2024
cp hill.gpx export/plan.gpx
echo '<gpx><trk><trkseg></trkseg></trk></gpx>' >export/indoor.gpx
best='4:08  export/2024/monday.gpx, from point 45
4:21  export/2024/monday.gpx, from point 7
4:45  export/2024/monday.gpx, from point 83
no time  export/plan.gpx, from point 1'
sizes="1${tab}0${tab}export/2024/monday.gpx
1${tab}0${tab}export/plan.gpx"
prints 'best-times.sh on an export' "$best" 'sh best-times.sh 25 hill.gpx export'
prints 'clusters.sh on an export' "$sizes" 'sh clusters.sh -t 50 export'
sed 9q hill.gpx >export/cut.gpx
prints 'a damaged file is trouble, and the rest is reported' "$sizes
2" 'sh clusters.sh -t 50 export; echo $?'
prints 'so too in nearest.sh' '2 2' 'sh nearest.sh export >shown; echo $? $(wc -l <shown)'
prints 'in matrix.sh' '2 3' 'sh matrix.sh -R export >shown; echo $? $(wc -l <shown)'
prints 'and in shrink.sh' '2 1' 'sh shrink.sh 10 less export/cut.gpx hill.gpx >shown; echo $? $(wc -l <shown)'

printf '0 0\n1 0\n' >short
printf '0 0\n5 0\n' >long
prints 'matrix.sh -w measures both ways' "${tab}short${tab}long
short${tab}0${tab}0
long${tab}4${tab}0" 'sh matrix.sh -p 3 -w short long'

# The tasks of slurm.sh by hand; tests/optional/slurm.sh leaves them to Slurm.
run_tasks() {
    for task in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16; do
        SLURM_ARRAY_TASK_ID=$task sh slurm.sh "$@" || exit
    done
}
prints 'slurm.sh' "$(fr-dist -a routes a.txt b.txt)" \
    'run_tasks -a routes a.txt b.txt && paste -d "\n" shard.* | sed "/^\$/d"'
prints 'slurm.sh fr-dist -t' "$(fr-dist -t 6 -a a.txt b.txt routes)" \
    'run_tasks fr-dist -t 6 -a a.txt b.txt routes && LC_ALL=C sort -k 2 shard.*'
for command in 'fr-near -t 6 routes routes' 'fr-find -t 25 hill.gpx rides'; do
    prints "slurm.sh $command" "$($command)" "run_tasks $command && cat shard.*"
done
fails 'slurm.sh leaves no shard if it fails' 2 ': missing: ' \
    '(run_tasks -a routes missing) || { set -- $?; [ ! -e shard.000001 ] && exit "$1"; }'

for script in 'compare.sh a.txt' 'stages.sh a.txt' 'threshold.sh 3 a.txt' 'matrix.sh routes' \
    nearest.sh 'baseline.sh a.txt' 'picture.sh a.txt' 'shrink.sh 10 small' 'clusters.sh -k 1' \
    'direction.sh 3 a.txt' 'loops.sh a.txt' 'part.sh a.txt' 'best-times.sh 3 a.txt' \
    'passes-picture.sh 3 a.txt'; do
    fails "${script%% *} fails on a missing file" 2 ': missing: ' "sh $script missing"
done
