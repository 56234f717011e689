#!/bin/sh
# examples/slurm.sh under a real Slurm: one node on 127.0.0.1, which this test starts and stops.
# It needs slurmctld, slurmd and their clients; `sh tests/run.sh tests/optional/slurm.sh` runs it.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

PATH=$PATH:/usr/sbin
SLURM_CONF=$work/slurm.conf
export SLURM_CONF
port=$((20000 + $$ % 5000 * 2))
daemons=

stop() {
    # shellcheck disable=SC2086 # A list of process numbers.
    [ -z "$daemons" ] || kill $daemons 2>/dev/null
    wait
    cd / && rm -rf "$work"
}
trap stop EXIT

skip() {
    echo "skipped: $1"
    exit 0
}

for program in slurmctld slurmd sbatch sinfo squeue; do
    command -v "$program" >/dev/null || skip "Slurm's $program is not installed"
done

# The node claims processors for all tasks at once, as each turn of the scheduler takes a second.
mkdir "$work/state" "$work/spool"
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=$(uname -n | cut -d . -f 1)(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MailProg=/bin/true
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=64
PartitionName=all Nodes=one Default=YES
END
slurmctld -D >"$work/daemons" 2>&1 &
daemons=$!
slurmd -D -N one >>"$work/daemons" 2>&1 &
daemons="$daemons $!"

# eventually SECONDS CODE
eventually() {
    deadline=$(($(date +%s) + $1))
    until eval "$2"; do
        # shellcheck disable=SC2086
        [ "$(date +%s)" -lt "$deadline" ] && kill -0 $daemons || return
        sleep 1
    done
}

eventually 20 '[ "$(sinfo -h -o %t)" = idle ]' 2>/dev/null ||
    skip "Slurm's daemons do not start here: $(grep fatal "$work/daemons" | tail -n 1)"

# Runs sbatch with these arguments, and waits until the queue is empty.
submit() {
    sbatch -Q "$@" && eventually 90 'queue=$(squeue -h) && [ -z "$queue" ]'
}

cp -R "$root/examples/." .
prints 'fr-dist' "$(fr-dist -a routes a.txt b.txt)" \
    'submit slurm.sh -a routes a.txt b.txt && paste -d "\n" shard.* | sed "/^\$/d"'
rm -f shard.*
prints 'fr-near -t, where some shards find nothing' "$(fr-near -t 6 routes routes)" \
    'submit slurm.sh fr-near -t 6 routes routes && [ -e shard.000016 ] && cat shard.*'
rm -f shard.*

printf 'a.txt\t%s\n' b.txt late routes/hill.txt >list
prints 'a task that fails leaves no shard' 'shard.000001 shard.000003' \
    'submit --array=1-3 slurm.sh -l list && echo shard.*'
cp routes/canal.txt late
prints 'and can be repeated alone' "$(fr-dist -l list)" \
    'submit --array=2 slurm.sh -l list && cat shard.*'
