import {
  Button,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  mergeClasses,
} from "@fluentui/react-components";
import { Add16Regular, MoreHorizontal20Regular } from "@fluentui/react-icons";
import { useEffect, useState } from "react";
import type { Watch } from "../../functions/runtime/calculate";
import { deletePart } from "../excel/customXml";
import { build, freeze, recalculate, remove } from "../store/build";
import { isReadable, listSaved, refreshed, reopen, type Saved, type Unreadable } from "../store/saved";
import { showSheet } from "../store/transaction";
import { typedCells } from "../store/typed";
import { arrowKeys } from "./arrowKeys";
import { Confirm, replacing, type Question } from "./Confirm";
import { useAction, useComputed } from "./hooks";
import { newsOf, type News } from "./news";
import { Notice, Outcome, Status } from "./Notice";
import { useStyles } from "./styles";
import { sessionFor, type Session } from "./wizard/session";

/** Resolves with what to tell the user, if anything. */
type Command = (saved: Saved, watch: Watch) => Promise<News | undefined>;
type Commands = Record<"goTo" | "edit" | "duplicate" | "rebuild" | "freeze" | "delete", Command>;

interface Props {
  readonly news?: News;
  onEdit(session: Session): void;
  onNew(): void;
}

function SavedCard({
  saved,
  isBusy,
  onCommand,
}: {
  saved: Saved;
  isBusy: boolean;
  onCommand(name: keyof Commands): void;
}) {
  const styles = useStyles();
  const { record, analysis, sheet, trouble } = saved;
  const date = new Date(record.created).toLocaleDateString("en-GB", { dateStyle: "medium" });
  const item = (name: keyof Commands, label: string) => (
    <MenuItem disabled={name !== "delete" && Boolean(trouble)} onClick={() => onCommand(name)}>
      {label}
    </MenuItem>
  );
  return (
    <li className={mergeClasses(styles.card, styles.stack)}>
      <div className={styles.tight}>
        <h3 className={styles.heading}>{record.title}</h3>
        <p className={styles.quiet}>
          {analysis.question}
          <br />
          {sheet ? `Sheet “${sheet}”` : "No report sheet"} · {date}
        </p>
      </div>
      {trouble && <Notice intent="warning">{trouble}</Notice>}
      <div className={styles.row}>
        <Button
          size="small"
          disabled={isBusy || (!sheet && Boolean(trouble))}
          onClick={() => onCommand(sheet ? "goTo" : "rebuild")}
        >
          {sheet ? "Go to" : "Rebuild"}
        </Button>
        <Button size="small" disabled={isBusy} onClick={() => onCommand("edit")}>
          Edit
        </Button>
        <Menu inline>
          <MenuTrigger disableButtonEnhancement>
            <Button
              size="small"
              appearance="subtle"
              disabled={isBusy}
              icon={<MoreHorizontal20Regular />}
              aria-label={`More for ${record.title}`}
            />
          </MenuTrigger>
          <MenuPopover>
            <MenuList {...arrowKeys("menuitem")}>
              {item("rebuild", "Rebuild")}
              {item("duplicate", "Duplicate")}
              {item("freeze", "Freeze a copy")}
              {item("delete", "Delete")}
            </MenuList>
          </MenuPopover>
        </Menu>
      </div>
    </li>
  );
}

function UnreadableCard({ entry, onDelete }: { entry: Unreadable; onDelete(): void }) {
  const action = (
    <Button size="small" onClick={onDelete}>
      Delete it
    </Button>
  );
  return (
    <li>
      <Notice intent="warning" actions={entry.isNewer ? undefined : action}>
        {entry.trouble}
      </Notice>
    </li>
  );
}

export function SavedList({ news, onEdit, onNew }: Props) {
  const styles = useStyles();
  const list = useComputed(listSaved, []);
  const action = useAction();
  const [done, setDone] = useState(news);
  const [question, setQuestion] = useState<Question>();
  // Sheets may be renamed or deleted, and co-authors may add analyses, while the pane is not looking.
  useEffect(() => {
    addEventListener("focus", list.retry);
    return () => removeEventListener("focus", list.retry);
  });

  const start = (work: (watch: Watch) => Promise<News | undefined>) => {
    setDone(undefined);
    action.run((watch) => work(watch).then(setDone).finally(list.retry));
  };
  const perform = (saved: Saved, command: Command) =>
    start(async (watch) => command(await refreshed(saved), watch));
  const ask = (next: Question) => void setQuestion(next);

  const replace: Command = async (saved, watch) =>
    newsOf(await build(await recalculate(saved, watch), saved.record.title, watch, saved));
  const commands: Commands = {
    goTo: async ({ sheet }) => (sheet ? void (await showSheet(sheet)) : "Its sheet is gone. Rebuild it."),
    edit: async (saved, watch) => void onEdit(sessionFor(await reopen(saved, watch), saved)),
    duplicate: async (saved, watch) =>
      newsOf(await build(await recalculate(saved, watch), `${saved.record.title.slice(0, 100)} copy`, watch)),
    freeze: async (saved, watch) => newsOf(await freeze(saved, watch), "The frozen copy is"),
    rebuild: async (saved, watch) => {
      if (!saved.sheet) return replace(saved, watch);
      const typed = await typedCells(saved, watch);
      return ask(
        replacing(
          saved.sheet,
          typed,
          () => perform(saved, replace),
          () => perform(saved, commands.duplicate),
        ),
      );
    },
    delete: async (saved, watch) =>
      ask({
        title: "Delete this analysis?",
        text: `“${saved.record.title}” ${saved.sheet ? `and its sheet “${saved.sheet}” go` : "goes"} for good. Your data stay.`,
        typed: await typedCells(saved, watch),
        choices: [
          {
            label: "Delete",
            choose: () => perform(saved, (now) => remove(now).then(() => "The analysis is deleted.")),
          },
        ],
      }),
  };
  const deleteUnreadable = ({ part }: Unreadable) =>
    ask({
      title: "Delete the damaged analysis?",
      text: "Only its stored definition goes. Its report sheet and your data stay.",
      choices: [
        {
          label: "Delete",
          choose: () => start(() => deletePart(part.id).then(() => "The analysis is deleted.")),
        },
      ],
    });

  return (
    <>
      <div className={styles.scroller}>
        <div className={styles.spread}>
          <h2 className={styles.title}>In this workbook</h2>
          <Button size="small" appearance="primary" icon={<Add16Regular />} onClick={onNew}>
            New analysis
          </Button>
        </div>
        {list.error && <Outcome task={list} />}
        {list.value?.length === 0 && (
          <p className={styles.quiet}>
            No analyses yet. Those that you insert are saved in the workbook, and whoever opens it finds them
            here.
          </p>
        )}
        <ul className={mergeClasses(styles.list, styles.stack)}>
          {list.value?.map((entry) =>
            isReadable(entry) ? (
              <SavedCard
                key={entry.part.id}
                saved={entry}
                isBusy={action.isBusy}
                onCommand={(name) => perform(entry, commands[name])}
              />
            ) : (
              <UnreadableCard key={entry.part.id} entry={entry} onDelete={() => deleteUnreadable(entry)} />
            ),
          )}
        </ul>
      </div>
      <Status task={action} label="Working" done={done} className={styles.footer} />
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </>
  );
}
