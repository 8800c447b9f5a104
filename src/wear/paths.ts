import { IDENTITY, LOG, type Link } from "../distributions/domains";

/** A way of wearing, as the scales of age and of reading on which it is a straight line. */
export interface Path {
  readonly name: string;
  readonly age: Link;
  readonly reading: Link;
}

const ROOT: Link = { to: Math.sqrt, from: (root) => root * Math.abs(root) };

/** The plainest first, which wins a tie. */
export const PATHS: readonly Path[] = [
  { name: "linear", age: IDENTITY, reading: IDENTITY },
  { name: "exponential", age: IDENTITY, reading: LOG },
  { name: "power", age: LOG, reading: LOG },
  { name: "logarithmic", age: LOG, reading: IDENTITY },
  { name: "square root", age: ROOT, reading: IDENTITY },
];

/** One unit's readings, by rising age. */
export interface Unit {
  readonly name: string | number;
  readonly ages: readonly number[];
  readonly readings: readonly number[];
  /** The date or meter reading at its age 0. */
  readonly origin: number;
  readonly notes: readonly string[];
}

/** The least-squares line through those of a unit's readings that have a place on a path's scales. */
export class Trend {
  readonly count: number;
  /** 0 for readings that do not change, and NaN without two ages. */
  readonly slope: number;
  readonly rSquared: number;
  /** The sum of the squared residuals, on the path's scale. */
  readonly squares: number;
  private readonly meanX: number;
  private readonly meanY: number;
  private readonly spreadX: number;

  constructor(
    readonly path: Path,
    { ages, readings }: Pick<Unit, "ages" | "readings">,
  ) {
    let [count, meanX, meanY, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
    ages.forEach((age, i) => {
      const [x, y] = [path.age.to(age), path.reading.to(readings[i])];
      if (!Number.isFinite(x + y)) return;
      // Welford's updates keep their digits when the ages are large beside their spread.
      const [dx, dy] = [x - meanX, y - meanY];
      meanX += dx / ++count;
      meanY += dy / count;
      xx += dx * (x - meanX);
      xy += dx * (y - meanY);
      yy += dy * (y - meanY);
    });
    const hasAges = xx > 1e-18 * count * meanX * meanX;
    const isFlat = Math.abs(xy) <= 1e-12 * Math.sqrt(xx * (yy + meanY * meanY));
    this.slope = !hasAges ? NaN : isFlat ? 0 : xy / xx;
    this.rSquared = hasAges && yy > 1e-24 * meanY * meanY ? Math.min(1, (this.slope * xy) / yy) : NaN;
    this.squares = Math.max(0, yy - (this.slope || 0) * xy);
    [this.count, this.meanX, this.meanY, this.spreadX] = [count, meanX, meanY, xx];
  }

  readingAt(age: number): number {
    const { path, slope } = this;
    if (this.count === 0) return 0;
    return path.reading.from(this.meanY + (slope ? slope * (path.age.to(age) - this.meanX) : 0));
  }

  ageAt(reading: number): number {
    return this.path.age.from(this.meanX + (this.path.reading.to(reading) - this.meanY) / this.slope);
  }

  /** The variance of the line at `age`, over that of a reading. */
  private leverageAt(age: number): number {
    return 1 / this.count + (this.path.age.to(age) - this.meanX) ** 2 / this.spreadX;
  }

  /** How much the sum of squares would rise if the line had to pass through `reading` at `age`. */
  missAt(age: number, reading: number): number {
    const { path, meanX, meanY, slope } = this;
    return (
      (meanY + slope * (path.age.to(age) - meanX) - path.reading.to(reading)) ** 2 / this.leverageAt(age)
    );
  }

  /** The variance of ln(`ageAt`) by the delta method, when that of a reading on the path's scale is `noise`. */
  logAgeVariance(age: number, noise: number): number {
    const { to } = this.path.age;
    const byLogAge = (to(age * 1.0001) - to(age)) / 1e-4;
    return (noise * this.leverageAt(age)) / (this.slope * byLogAge) ** 2;
  }
}
