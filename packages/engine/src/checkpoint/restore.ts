import type { Wires } from "../composite.js";
import { ModelError } from "../errors.js";
import { type SimulationOptions, checkOptions } from "../options.js";
import { alike, show } from "../plain.js";
import type { AnyDivider } from "../ports/dividers.js";
import type { Spec } from "../ports/port.js";
import { Random } from "../random/random.js";
import { place, setUp } from "../run/assemble.js";
import { type Change, StructuralWrite } from "../run/changes.js";
import { Cohort } from "../run/cohort.js";
import { StopWrite } from "../run/context.js";
import { handDown } from "../run/inherit.js";
import type { Instance } from "../run/instance.js";
import { World } from "../run/world.js";
import { Simulation } from "../simulation.js";
import { createStore } from "../stores/create.js";
import { Builder } from "../tree/builder.js";
import { Branch, type Declarer, Leaf, type Template, find } from "../tree/node.js";
import { Catalog } from "./catalog.js";
import { checkClocks, demand, readingCheckpoint } from "./check.js";
import type {
  Checkpoint,
  SavedSimulation,
  SavedBranch,
  SavedInstance,
  SavedWrite,
} from "./format.js";
import { Thawer } from "./freeze.js";

/**
 * Goes on from a checkpoint. `options` supplies the code: the composite that the run started from,
 * and a new emitter, which receives the rows that follow. Its `state` and `initialTime` play no part.
 */
export function restore(from: Checkpoint, options: SimulationOptions): Simulation {
  const checkpoint = from as SavedSimulation;
  checkOptions(options);
  const catalog = new Catalog(options);
  readingCheckpoint(() => {
    checkMatch(checkpoint, options, catalog);
    checkClocks(checkpoint);
  });
  const { settings, experimentId, time, schedule } = checkpoint;
  const emitStep = options.emitStep ?? settings.emitStep;
  const world = new World({ experimentId, ...options, ...settings, emitStep, initialTime: time });
  return new Simulation(world, (recorder, announce) => {
    readingCheckpoint(() => {
      const thawer = new Thawer(checkpoint, catalog);
      world.random.restore(checkpoint.random);
      world.step = checkpoint.step;
      world.stopped = thawer.thaw(checkpoint.stopped);
      world.droppedUpdates = checkpoint.droppedUpdates;
      world.started = true;
      world.flow.previous = checkpoint.previousPass;
      const instances = rebuild(world, checkpoint, thawer);
      setUp(world, instances);
      instances.forEach((instance, i) => resume(instance, checkpoint.instances[i], thawer));
      reschedule(world, instances, checkpoint);
    });
    recorder.schedule = { ...schedule, ...(emitStep !== settings.emitStep && { nextDue: time }) };
    announce();
  });
}

function checkMatch(
  checkpoint: SavedSimulation,
  options: SimulationOptions,
  { names }: Catalog,
): void {
  const version: unknown = (checkpoint as Partial<SavedSimulation> | undefined)?.version;
  if (version !== 1) {
    throw new ModelError(
      version === undefined
        ? `${show(checkpoint)} is not a checkpoint.`
        : `This release cannot read version ${show(version)} of a checkpoint.`,
    );
  }
  const { model, random, settings } = checkpoint;
  if (!alike(model, names)) {
    const at = [...model, ""].findIndex((name, i) => name !== names[i]);
    throw new ModelError(
      `The checkpoint is of another model: it has ${model[at] ?? "nothing"} where this one has ${names[at] ?? "nothing"}.`,
    );
  }
  if (options.seed !== undefined && !alike(new Random(options.seed).save(), random)) {
    throw new ModelError(
      "The checkpoint was made with another seed. To branch off with a new one, simulate from a state().",
    );
  }
  for (const key of ["timePrecision", "compatibility"] as const) {
    if (options[key] === undefined || options[key] === settings[key]) continue;
    throw new ModelError(
      `The checkpoint was made with ${key} ${show(settings[key])}, which cannot change.`,
    );
  }
}

/** Makes the tree as it was, and wires the instances to it. */
function rebuild(world: World, checkpoint: SavedSimulation, thawer: Thawer): Instance[] {
  // Declaring the ports again checks them against the stores. These undo what else that does.
  const resets: (() => void)[] = [];
  const fill = (branch: Branch, saved: SavedBranch): void => {
    branch.templates = thawer.shared(saved.templates) as Template[] | undefined;
    resets.push(() => {
      branch.divider = thawer.thaw(saved.divider) as AnyDivider | undefined;
      branch.emit = saved.emit;
    });
    for (const child of saved.children) {
      if ("children" in child) {
        const inner = new Branch(branch, child.key);
        branch.children.set(child.key, inner);
        fill(inner, child);
        continue;
      }
      const spec = thawer.shared(child.spec) as Spec;
      const leaf = new Leaf(branch, child.key, spec, thawer.thaw(child.declarer) as Declarer);
      branch.children.set(child.key, leaf);
      leaf.store = createStore(leaf, world);
      if (child.value !== undefined) leaf.store.restore(thawer.thaw(child.value));
      leaf.inherited = true;
      resets.push(() =>
        Object.assign(leaf, { spec, pinned: child.pinned, inherited: child.inherited ?? false }),
      );
    }
  };
  fill(world.root, checkpoint.root);

  const builder = new Builder(world);
  const instances = checkpoint.instances.map(
    ({ path, definition, wires, after, depth, born, birthplace }) => {
      const placement = {
        path,
        definition: thawer.definitions[definition],
        wires: thawer.shared(wires) as Wires | undefined,
        after,
        depth,
      };
      return Object.assign(place(world, builder, world.root, placement), { born, birthplace });
    },
  );
  const joints = instances.map((instance) => instance.declare(builder));
  if (builder.fresh.length > 0) {
    const [{ name, path, declarer }] = builder.fresh;
    throw new ModelError(`the checkpoint has no ${name} for its port "${declarer.port}".`, {
      process: declarer.process,
      path,
    });
  }
  builder.finish();
  for (const reset of resets) reset();
  instances.forEach((instance, i) => instance.bind(joints[i]));
  return instances;
}

function resume(instance: Instance, saved: SavedInstance, thawer: Thawer): void {
  const memory = thawer.thaw(saved.memory);
  try {
    handDown(memory, instance);
  } catch (error) {
    throw instance.world.blame(error);
  }
  instance.world.current = undefined;
  if (saved.random) instance.random.restore(saved.random);
  for (const write of saved.writes) restage(instance, write, thawer);
}

function reschedule(
  { scheduler, flow, time }: World,
  instances: readonly Instance[],
  checkpoint: SavedSimulation,
): void {
  // Those that kept time together still do, unless their time steps have been changed since.
  const cohorts = new Map<string, Cohort>();
  instances.forEach((instance, i) => {
    const position = checkpoint.instances[i].cohort;
    const isStep = instance.definition.role === "step";
    demand(isStep === (position === undefined), `the clock of ${instance.id}`, position);
    if (position === undefined) return flow.admit(instance);
    const key = `${position} ${instance.pace ?? `alone ${i}`}`;
    let cohort = cohorts.get(key);
    if (!cohort) {
      const { status, ...timing } = checkpoint.cohorts[position];
      cohorts.set(key, (cohort = Object.assign(new Cohort(time), timing)));
      if (status === "running") scheduler.agenda.add(cohort);
      else scheduler[status].push(cohort);
    }
    instance.join(cohort);
  });
}

function restage(instance: Instance, write: SavedWrite, thawer: Thawer): void {
  const { root } = instance.world;
  if ("store" in write) {
    (find(root, write.store) as Leaf).store.slot(instance, 1).restore(thawer.thaw(write.update));
  } else if ("branch" in write) {
    const change = thawer.thaw(write.change) as Change;
    const branch = find(root, write.branch);
    demand(branch instanceof Branch, "the branch of an update", write.branch);
    instance.enqueue(new StructuralWrite(instance, branch as Branch, write.rest, change));
  } else {
    instance.enqueue(new StopWrite(instance, thawer.thaw(write.stop)));
  }
}
