#!/bin/sh
# A study in four shards, for Slurm. In a folder with d3.stim, d5.stim and d7.stim, run: sbatch study.sbatch
# If tasks are killed or run out of time, submit the whole array again. Each goes on from its own file.
# Merge at any time after they stop: cliffordgen estimate shard-*.csv --plot threshold.svg
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --time=1:00:00
#SBATCH --requeue

exec cliffordgen estimate d3.stim d5.stim d7.stim --noise uniform:0.002,0.004,0.006,0.008,0.01 \
  --rounds 3,5,7 --shots 1e6 --seed 1 --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard slurm --resume "shard-$SLURM_ARRAY_TASK_ID.csv"
