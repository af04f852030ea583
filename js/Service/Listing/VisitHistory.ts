/** One stay at a location. Others remember things about it, such as the selection, in a WeakMap. */
export interface Visit {
  readonly location: string;
}

const MOST_VISITS = 100;

export class VisitHistory {
  private visits: Visit[] = [];
  private index = -1;

  /** The visit `steps` ahead of the present one. */
  peek(steps: number): Visit | undefined {
    return this.visits[this.index + steps];
  }

  /** A new visit takes the place of those ahead. */
  arriveAt(visit: Visit): void {
    if (!this.visits.includes(visit))
      this.visits = [...this.visits.slice(0, this.index + 1), visit].slice(-MOST_VISITS);
    this.index = this.visits.indexOf(visit);
  }

  /** The present visit if it is to this location, or else a new one. */
  visitTo(location: string): Visit {
    const present = this.peek(0);
    return present?.location === location ? present : { location };
  }

  startAt(location: string): void {
    this.visits = [{ location }];
    this.index = 0;
  }

  /** So that a folder that has gone does not bar the way to those beyond it. */
  forget(visit: Visit): void {
    const present = this.peek(0);
    if (!present || visit === present) return;
    this.visits = this.visits.filter((other) => other !== visit);
    this.index = this.visits.indexOf(present);
  }
}
