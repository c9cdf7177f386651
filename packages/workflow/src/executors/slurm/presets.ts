import type { PresetName, SbatchOptions } from "../../config/cluster-schema.js";

/** A known cluster's part of the `slurm` key. A config's own options are laid over it. */
export interface Preset {
  env_vars?: Record<string, string>;
  options: SbatchOptions;
  cell?: SbatchOptions;
  driver?: SbatchOptions;
  build_image?: SbatchOptions;
}

const SITE_VARIABLES = { partition: "SLURM_PARTITION", slurm_log_dir: "SLURM_LOG_BASE_PATH" };

const SITE_LOGS = {
  driver: { output: "{slurm_log_dir}/driver_{experiment_id}.out" },
  build_image: { output: "{slurm_log_dir}/build_image_{experiment_id}.out" },
};

/** The clusters that vEcoli knows, with their partitions and limits. */
export const CLUSTER_PRESETS: Readonly<Record<PresetName, Preset>> = {
  sherlock: {
    options: { partition: "owners,normal" },
    // The newer processors.
    cell: {
      prefer: "CPU_GEN:GEN|CPU_GEN:SPR",
      constraint: "CPU_GEN:RME|CPU_GEN:MLN|CPU_GEN:BGM|CPU_GEN:SIE|CPU_GEN:GEN|CPU_GEN:SPR",
    },
    // Jobs on `owners` can be preempted, and the driver must outlast the rest.
    driver: { partition: "normal", time: "2-00:00:00" },
  },
  carina: {
    options: { partition: "normal" },
    driver: { time: "2-00:00:00" },
  },
  ccam: {
    env_vars: { ...SITE_VARIABLES, qos: "SLURM_QOS", nodelist: "SLURM_NODE_LIST" },
    options: { partition: "{partition}", qos: "{qos}", nodelist: "{nodelist}" },
    driver: { ...SITE_LOGS.driver, time: "7-00:00:00", "mail-type": "ALL" },
    build_image: SITE_LOGS.build_image,
  },
  aws_cdk: {
    env_vars: SITE_VARIABLES,
    options: { partition: "{partition}" },
    driver: { ...SITE_LOGS.driver, time: "7-00:00:00" },
    build_image: SITE_LOGS.build_image,
  },
};
