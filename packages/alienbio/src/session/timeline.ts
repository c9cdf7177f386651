/** Something that happened in a session, at a time on the session's clock. */
export interface TimelineEvent {
  /** Each request has an `action` and a `result`. One that is not waited for adds `initiated` and `completed`. */
  event_type: "action" | "result" | "initiated" | "completed" | "notification";
  time: number;
  step: number;
  data: Record<string, unknown>;
}

/** What happened in a session, in order. */
export class Timeline {
  readonly events: readonly TimelineEvent[] = [];
  private polled = 0;

  /** The last `count` events. */
  recent(count: number): TimelineEvent[] {
    return count > 0 ? this.events.slice(-count) : [];
  }

  /** The events at or after a time. */
  since(time: number): TimelineEvent[] {
    return this.events.filter((event) => event.time >= time);
  }

  filter(type: TimelineEvent["event_type"]): TimelineEvent[] {
    return this.events.filter((event) => event.event_type === type);
  }

  /** The `initiated` events whose requests have not completed. */
  pending(): TimelineEvent[] {
    const done = new Set(this.filter("completed").map(({ data }) => data.id));
    return this.filter("initiated").filter(({ data }) => !done.has(data.id));
  }

  /** The events since the last call. */
  poll(): TimelineEvent[] {
    return this.events.slice(this.polled, (this.polled = this.events.length));
  }

  /** @internal */
  add(event: TimelineEvent): void {
    (this.events as TimelineEvent[]).push(event);
  }

  /** @internal */
  copy(): Timeline {
    return Object.assign(new Timeline(), { events: [...this.events], polled: this.polled });
  }
}
