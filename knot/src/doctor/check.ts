/** A check's complaint, with what to do about it. */
export class Fault extends Error {
  readonly fix: string;

  constructor(problem: string, fix: string) {
    super(problem);
    this.fix = fix;
  }
}
