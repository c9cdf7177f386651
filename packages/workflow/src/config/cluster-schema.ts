import { z } from "zod";

export const PRESET_NAMES = ["sherlock", "carina", "ccam", "aws_cdk"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const NEXTFLOW_PROFILES = ["standard", "slurm", "slurm_hq", "aws", "gcloud"] as const;

const count = z.int().positive();
const amount = z.number().positive();
// A line of a batch script's header has no way to hold a line break.
const oneLine = z.string().regex(/^\P{Cc}*$/u, "cannot hold a line break or a control character.");
const image = oneLine.regex(/^[^-]/, 'cannot be empty or start with "-".');

/** What one job of a kind of task is given. */
export function resourcesShape(
  memoryGb: number,
  hours: number,
): Record<"cpus" | "memory_gb" | "slurm_time_hrs", z.ZodDefault<z.ZodNumber>> {
  return {
    cpus: count.default(1).describe("Cores for each task of this kind"),
    memory_gb: amount.default(memoryGb).describe("Memory for each job, in GB"),
    slurm_time_hrs: amount.default(hours).describe("Time limit of each job, in hours"),
  };
}

const sbatchOptions = z
  .record(
    z.string().regex(/^(--)?[a-z][a-z\d-]*$/, { error: "not the long name of an sbatch option." }),
    z.union([oneLine, z.number(), z.boolean(), z.null()]),
  )
  .default({});

export type SbatchOptions = z.output<typeof sbatchOptions>;

const slurm = z.strictObject({
  preset: z.enum(PRESET_NAMES).optional().describe("Options for a known cluster"),
  env_vars: z
    .record(z.string(), z.string())
    .default({})
    .describe("For each {placeholder} in an option, the environment variable that fills it"),
  options: sbatchOptions.describe("sbatch options for every job"),
  fit: sbatchOptions.describe("Further options for the fit's job"),
  variant: sbatchOptions.describe("Further options for the jobs that make variants"),
  cell: sbatchOptions.describe("Further options for the jobs that grow cells"),
  analysis: sbatchOptions.describe("Further options for the jobs that run analyses"),
  driver: sbatchOptions.describe("Further options for the job that steers a detached run"),
  build_image: sbatchOptions.describe("Further options for the job that builds the image"),
  setup_script: z.string().optional().describe("A shell file that every job sources first"),
  detach: z.boolean().optional().describe("Steer the run from a job, and return at once"),
  poll_seconds: amount.default(10).describe("The longest wait between two looks at the queue"),
});

const imageKeys = {
  container_image: image.optional(),
  build_image: z.boolean().default(false),
};

const knownCluster = z
  .strictObject({
    ...imageKeys,
    hyperqueue: z.boolean().default(false),
    jenkins: z.boolean().default(false).describe("Stay attached until the run ends"),
  })
  .nullable()
  .default(null);

/** Where and with what resources tasks run. None of these keys changes a result. */
export const clusterShape = {
  executor: z.enum(["local", "slurm", "nextflow"]).optional().describe("What runs the tasks"),
  workers: count.max(100_000).optional().describe("The most cells or jobs that run at once"),
  max_retries: z.int().min(0).max(20).default(3).describe("Retries after a machine's failure"),
  cells_per_job: count.default(32).describe("Cells that one cluster job grows in turn"),
  max_jobs: count.default(1000).describe("The most jobs in an array. Beyond it, jobs get longer"),
  SIM_CPUS: count.default(1).describe("Cores for each job that grows cells"),
  SIM_MEM: amount.default(2).describe("Memory for each job that grows cells, in GB"),
  SIM_TIME: amount.default(4).describe("Time limit of each job that grows cells, in hours"),
  HYPERQUEUE: z.boolean().default(false).describe("Grow cells on HyperQueue workers"),
  HQ_CORES: count.default(1).describe("Cores for each HyperQueue worker"),
  slurm: slurm.prefault({}),
  nextflow: z
    .strictObject({
      profile: z.enum(NEXTFLOW_PROFILES).optional(),
      launch: z.boolean().default(true).describe("False writes the pipeline and stops"),
      work_dir: oneLine.optional().describe("Nextflow's own work folder or URI"),
    })
    .prefault({}),
  container: z
    .strictObject({
      image: image.describe("A Docker image, or the path or URI of an Apptainer image"),
      runtime: z.enum(["docker", "apptainer"]).optional(),
      build: z.boolean().default(false).describe("Build the image, and push it, before the run"),
      context: z.string().optional().describe("The wholecell source to build from"),
    })
    .optional()
    .describe("The image in which cluster jobs run"),
  aws: z
    .strictObject({
      ...imageKeys,
      region: z
        .string()
        .regex(/^[a-z\d-]+$/, "is not the name of a region.")
        .default("us-gov-west-1"),
      batch_queue: oneLine.default("vecoli"),
    })
    .nullable()
    .default(null)
    .describe("Run on AWS Batch, through Nextflow"),
  gcloud: z
    .strictObject({
      ...imageKeys,
      project: oneLine.optional(),
      region: oneLine.optional(),
      repository: oneLine.default("vecoli").describe("In Artifact Registry"),
    })
    .nullable()
    .default(null)
    .describe("Run on Google Batch, through Nextflow"),
  sherlock: knownCluster,
  carina: knownCluster,
  ccam: knownCluster,
  aws_cdk: knownCluster,
};
