import { InputError } from "../errors";
import { FAILED, SUSPENDED, type LifeData } from "./lifeData";
import { fromRows, toRows, type Row } from "./rows";
import { summarise } from "./summary";

/** Ends the test at `stop`: `goesOn` picks the rows still running then, and unlisted units join them. */
function stopTest(data: LifeData, stop: number, goesOn: (row: Row) => Row[], units?: number): LifeData {
  const listed = summarise(data).units;
  if (units !== undefined && units < listed) {
    throw new InputError(`units is ${units}, but ${listed} lives are listed. Give the whole number on test.`);
  }
  const unlisted: Row = { time: stop, status: SUSPENDED, count: (units ?? listed) - listed };
  return fromRows([...toRows(data).flatMap(goesOn), unlisted], data.notes);
}

/** Type I censoring: lives at or past `limit` are suspended there. */
export function censorAtTime(data: LifeData, limit: number, units?: number): LifeData {
  const cut = (row: Row): Row[] => [row.time >= limit ? { ...row, time: limit, status: SUSPENDED } : row];
  return stopTest(data, limit, cut, units);
}

/** Type II censoring: the test stops at failure number `limit`, also when others tie with it. */
export function censorAtFailure(data: LifeData, limit: number, units?: number): LifeData {
  const failed = toRows(data)
    .filter((row) => row.status === FAILED)
    .sort((a, b) => a.time - b.time);
  let seen = 0;
  const stop = failed.find((row) => (seen += row.count) >= limit)?.time;
  if (stop === undefined) {
    throw new InputError(`limit is ${limit}, but only ${seen} failures are listed. Lower the limit.`);
  }
  let allowed = limit - failed.reduce((earlier, row) => earlier + (row.time < stop ? row.count : 0), 0);
  const cut = (row: Row): Row[] => {
    if (row.time < stop) return [row];
    const kept = row.time === stop && row.status === FAILED ? Math.min(allowed, row.count) : 0;
    allowed -= kept;
    return [
      { ...row, count: kept },
      { ...row, time: stop, status: SUSPENDED, count: row.count - kept },
    ];
  };
  return stopTest(data, stop, cut, units);
}
