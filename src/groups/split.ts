import { NO_LABEL, type LabelledData } from "../data/labelled";
import type { LifeData } from "../data/lifeData";
import { zeros } from "../numeric/arrays";

/** The lives of each label, in the labels' order. One counting sort serves them all. */
export function splitByLabel({ data, labels, labelOf }: LabelledData): LifeData[] {
  const starts = new Int32Array(labels.length + 1);
  for (let row = 0; row < labelOf.length; row++) if (labelOf[row] !== NO_LABEL) starts[labelOf[row] + 1]++;
  for (let label = 0; label < labels.length; label++) starts[label + 1] += starts[label];

  function sorted<Values extends Float64Array | Uint8Array>(values: Values, into: Values): Values {
    const next = starts.slice();
    for (let row = 0; row < labelOf.length; row++) {
      if (labelOf[row] !== NO_LABEL) into[next[labelOf[row]]++] = values[row];
    }
    return into;
  }
  const size = starts[labels.length];
  const floats = (values: Float64Array) => sorted(values, zeros(Float64Array, size));
  const [time, count] = [floats(data.time), floats(data.count)];
  const [end, entry] = [data.end && floats(data.end), data.entry && floats(data.entry)];
  const status = sorted(data.status, zeros(Uint8Array, size));

  return labels.map((_, label) => {
    const [from, to] = [starts[label], starts[label + 1]];
    const ifUsed = (values?: Float64Array) => (values?.some(Boolean) ? values : undefined);
    return {
      time: time.subarray(from, to),
      status: status.subarray(from, to),
      count: count.subarray(from, to),
      end: ifUsed(end?.subarray(from, to)),
      entry: ifUsed(entry?.subarray(from, to)),
      notes: [],
    };
  });
}
