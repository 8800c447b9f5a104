import { Button } from "@fluentui/react-components";
import type { Draft, Study } from "../../../analysis/answers/study";
import { misreadings, readAfresh } from "../../../analysis/reading/released";
import { Notice } from "../Notice";

/** Says where an analysis from the first release misreads its data, and offers today's reading. */
export function OldReading({ study, onReadAfresh }: { study: Study; onReadAfresh(draft: Draft): void }) {
  const faults = misreadings(study);
  if (faults.length === 0) return null;
  const offer = (
    <Button size="small" onClick={() => onReadAfresh(readAfresh(study.draft))}>
      Read the data afresh
    </Button>
  );
  return (
    <Notice intent="warning" actions={offer}>
      This analysis keeps the reading that it was made with, which may mislead. {faults.join(" ")}
    </Notice>
  );
}
