import type { OperationParams } from "../registry/registry.js";
import type { ScenarioOperation } from "../scenario/operations.js";

/** A request that was not waited for. It takes effect when the clock reaches `due`. */
export interface Pending {
  id: number;
  due: number;
  operation: ScenarioOperation;
  params: OperationParams;
}

/** The time that requests take, which is apart from the simulator's. */
export class Clock {
  time = 0;
  /** The first to fall due comes first. */
  pending: readonly Pending[] = [];

  copy(): Clock {
    return Object.assign(new Clock(), this);
  }

  schedule(request: Pending): void {
    this.pending = [...this.pending, request].sort((a, b) => a.due - b.due);
  }

  /** Moves on, and stops to `complete` whatever falls due on the way. */
  pass(duration: number, complete: (request: Pending) => void): void {
    const end = this.time + duration;
    while (this.pending.length > 0 && this.pending[0].due <= end + 1e-9) {
      const [request, ...later] = this.pending;
      this.pending = later;
      this.time = Math.min(request.due, end);
      complete(request);
    }
    this.time = end;
  }
}
