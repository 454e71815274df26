import type { Fault } from '../scanner/fault.js';
import type { Scanner } from '../scanner/scanner.js';

/** The faults of one parse, each once, and without those that only follow from another. */
export class FaultLog {
  readonly faults: Fault[] = [];
  /** Where the parser stood at the last fault, until a member begins. Another one there only follows from that. */
  stoppedAt = -1;
  readonly #scanner: Scanner;
  readonly #reported = new Set<number>();

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  report(fault: Fault): void {
    if (this.#reported.has(fault.start)) return;
    this.#reported.add(fault.start);
    this.faults.push(fault);
    if (fault.code === 'UNCLOSED' && this.#scanner.text.startsWith('<#', fault.start))
      this.stoppedAt = this.#scanner.text.length;
  }

  /** Reports a fault that the parser could not get past. */
  stop(fault: Fault): void {
    if (this.#scanner.at !== this.stoppedAt) this.report(fault);
    this.stoppedAt = this.#scanner.at;
  }

  /** Puts `cause` in the place of a fault. The first is the reader's own, so that one only gains it. */
  blame(index: number, cause: Fault): void {
    const fault = this.faults[index] as Fault;
    this.#reported.delete(fault.start);
    this.faults[index] = index === 0 ? { ...fault, cause } : cause;
  }
}
