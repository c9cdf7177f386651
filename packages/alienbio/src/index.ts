export { KineticsError } from "./errors.js";
export type { DataMap } from "./data.js";
export { SPEC_LIMITS } from "./limits.js";
export type { NameOrId, Names } from "./names.js";

export { Atom, COMMON_ATOMS, getAtom } from "./chemistry/atom.js";
export { Chemistry, type ChemistryData, type ChemistryOptions } from "./chemistry/chemistry.js";
export { generateChemistry } from "./chemistry/generate.js";
export { Molecule, type MoleculeData, type MoleculeOptions } from "./chemistry/molecule.js";
export type { Concentrations, Rate, RateFunction, RateLaw } from "./chemistry/rate.js";
export {
  Reaction,
  type ReactionData,
  type ReactionOptions,
  type ReactionSide,
} from "./chemistry/reaction.js";

export { Compartment, type CompartmentOptions } from "./world/compartment.js";
export {
  generalFlow,
  membraneFlow,
  transferFlow,
  type Flow,
  type GeneralFlow,
  type Membrane,
  type MembraneFlow,
  type TransferFlow,
} from "./world/flows.js";
export { State, type Readings, type StateData } from "./world/state.js";
export { applyFlow, flowRate } from "./world/transport.js";
export { CompartmentTree, type CompartmentTreeData } from "./world/tree.js";
export { World, type WorldData, type WorldOptions } from "./world/world.js";

export { chemistryProcess } from "./simulators/process.js";
export { ReferenceSimulator } from "./simulators/reference.js";
export { Simulator, type SimulatorOptions } from "./simulators/simulator.js";
export { StiffSimulator, type StiffOptions } from "./simulators/stiff.js";
export { StochasticSimulator, type StochasticOptions } from "./simulators/stochastic.js";
export { WorldSimulator } from "./simulators/world-simulator.js";

export { findEarthTerms, generateAlienName } from "./systems/alien-names.js";
export {
  generateDescription,
  generateNameMap,
  skinDescription,
  type DescriptionOptions,
  type NameMap,
} from "./systems/describe.js";
export {
  applyPerturbation,
  detectSymptoms,
  generatePerturbations,
  isHealthy,
  measureBaseline,
  perturbation,
  type Baseline,
  type HealthRange,
  type Perturbation,
  type Symptom,
} from "./systems/disease.js";
export {
  Organism,
  generateOrganism,
  type Organ,
  type OrganismOptions,
} from "./systems/organism.js";
export {
  injectSpike,
  measureInterventionResponse,
  removeReactionDrift,
  type DriftResult,
  type SpikeResult,
} from "./systems/probes.js";
export { QuiescenceTimeout, runUntilQuiet, type QuiescenceOptions } from "./systems/quiescence.js";
export {
  checkHomeostasis,
  checkStability,
  computeVariance,
  findUnstableRates,
  runToEquilibrium,
  type HomeostasisTarget,
  type Stability,
  type StabilityOptions,
} from "./systems/stability.js";
export { BioSystem } from "./systems/system.js";

export { idleTaskAgent, oracleTaskAgent, randomTaskAgent } from "./tasks/agents.js";
export {
  ComparisonTable,
  compareAgents,
  compareAgentsByTask,
  type AgentStats,
} from "./tasks/compare.js";
export {
  generateCureTask,
  generateDiagnosisTask,
  generatePredictTask,
  type TaskOptions,
} from "./tasks/generate.js";
export { AgentInterface, type InterfaceOptions, type TaskOperation } from "./tasks/interface.js";
export type { TaskActions, TaskMeasurements } from "./tasks/operations.js";
export type { Interval } from "./tasks/statistics.js";
export {
  TestResults,
  runSuite,
  runTrial,
  type TaskAgent,
  type TestSuite,
  type Trial,
  type TrialResult,
} from "./tasks/suite.js";
export {
  CureTask,
  DiagnoseTask,
  PredictTask,
  Task,
  type Brief,
  type CureOptions,
  type TaskResult,
} from "./tasks/tasks.js";

export { evaluateExpression } from "./expression/evaluate.js";
export { EXPRESSION_LIMITS, ExpressionError } from "./expression/syntax.js";
export type { Callable, Value, ValueMap } from "./expression/values.js";

export { evaluateSpec, expandSpec, type SpecOptions } from "./spec/expand.js";
export { loadSpec, memoryFiles, type SpecDocument, type SpecFiles } from "./spec/load.js";

export { parseYaml, toYaml } from "./spec/yaml.js";
export type { ChemistryDraft, DraftItems } from "./generator/draft.js";
export type { VisibleChemistry } from "./generator/visibility.js";
export type { Guard, Violation } from "./generator/guards.js";

export type { FunctionMeta, FunctionTable, RegisteredFunction } from "./registry/functions.js";
export {
  Registry,
  type EntityType,
  type Factories,
  type Factory,
  type OperationFunction,
  type OperationMeta,
  type RangedMeta,
  type RateBuilder,
  type ScoringMeta,
} from "./registry/registry.js";
export { standardRegistry } from "./registry/standard.js";

export { buildScenario, buildSpec, type BuildOptions } from "./scenario/build.js";
export { Scenario, type ScenarioOptions, type Verdict } from "./scenario/scenario.js";
export type { OperationParam } from "./scenario/schema.js";
export { simulateScenario, type SimulationResult } from "./scenario/simulate.js";
export type { Trace, TraceEntry } from "./scenario/trace.js";

export type { SessionEnding } from "./session/ending.js";
export type { Lab } from "./session/lab.js";
export { runSession, type SessionResult } from "./session/run.js";
export { Session } from "./session/session.js";
export type { Timeline, TimelineEvent } from "./session/timeline.js";

export {
  AgentError,
  type Action,
  type ActionResult,
  type Agent,
  type AgentSettings,
  type Debriefing,
  type ModelOptions,
  type Observation,
  type OperationInfo,
  type Outcome,
  type TokenUsage,
} from "./agents/agent.js";
export { idleAgent, randomAgent, scriptedAgent } from "./agents/basic.js";
export { oracleAgent } from "./agents/oracle.js";
