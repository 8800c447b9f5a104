import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  tokens,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { useSyncExternalStore, type ReactNode } from "react";
import { isWaitingForCellEdit, onCellEditWait } from "../excel/cellEdit";
import type { Task } from "./hooks";
import type { News } from "./news";

const useOwnStyles = makeStyles({
  body: {
    overflowWrap: "anywhere",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    paddingTop: "2px",
    paddingBottom: "2px",
  },
  actions: { flexWrap: "wrap" },
  progress: {
    display: "grid",
    gridTemplateColumns: "auto 1fr auto",
    alignItems: "center",
    gap: "10px",
    fontSize: tokens.fontSizeBase200,
  },
});

export function Notice({
  intent,
  actions,
  children,
}: {
  intent: MessageBarIntent;
  actions?: ReactNode;
  children: ReactNode;
}) {
  const own = useOwnStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={own.body}>{children}</MessageBarBody>
      {actions && <MessageBarActions className={own.actions}>{actions}</MessageBarActions>}
    </MessageBar>
  );
}

export function CellEditNotice() {
  const isWaiting = useSyncExternalStore(onCellEditWait, isWaitingForCellEdit);
  return (
    isWaiting && (
      <Notice intent="warning">Press Enter in the sheet: Excel waits while a cell is being edited.</Notice>
    )
  );
}

export function Progress({ task, label }: { task: Task; label: string }) {
  const own = useOwnStyles();
  if (!task.isBusy) return null;
  return (
    <div className={own.progress}>
      <span role="status">{label}…</span>
      <ProgressBar value={task.progress} aria-label={label} thickness="large" />
      <Button size="small" onClick={task.cancel}>
        Cancel
      </Button>
    </div>
  );
}

/** Says so if a task failed or was cancelled. */
export function Outcome({ task }: { task: Task & { retry?(): void } }) {
  if (task.error) return <Notice intent="error">{task.error}</Notice>;
  if (!task.wasCancelled) return null;
  const retry = task.retry && (
    <Button size="small" onClick={task.retry}>
      Start again
    </Button>
  );
  return (
    <Notice intent="info" actions={retry}>
      Cancelled. Nothing was changed.
    </Notice>
  );
}

/** The strip under a tab that tells how its last command is going. */
export function Status({
  task,
  label,
  done,
  className,
}: {
  task: Task;
  label: string;
  done?: News;
  className?: string;
}) {
  if (!task.isBusy && !task.error && !task.wasCancelled && !done) return null;
  return (
    <div className={className}>
      <Progress task={task} label={label} />
      <Outcome task={task} />
      {done && !task.isBusy && !task.error && !task.wasCancelled && (
        <Notice intent={typeof done === "string" ? "success" : "warning"}>
          {typeof done === "string" ? done : done.warning}
        </Notice>
      )}
    </div>
  );
}
