import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Link,
  makeStyles,
  SearchBox,
  tokens,
} from "@fluentui/react-components";
import { useState } from "react";
import { SECTIONS } from "../../functions/catalog";
import type { WorksheetFunction } from "../../functions/definition";
import { helpPath } from "../../functions/metadata";
import { matches } from "../../functions/search";
import { withNamespace } from "../../analysis/formula/print";
import { siteNamespace } from "../namespace";
import { insertExample } from "../store/samples";
import { useAction } from "./hooks";
import { Status } from "./Notice";
import { useStyles } from "./styles";

const useOwnStyles = makeStyles({
  header: { "& button": { padding: "6px 0", alignItems: "flex-start" } },
  panel: { margin: "0 0 12px" },
  parameters: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: "0 0 6px" },
  },
});

const firstSentence = (help: string) => /^.*?\.(?= |$)/.exec(help)?.[0] ?? help;
const withCode = (text: string) =>
  text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

function Entry({ entry, onInsert }: { entry: WorksheetFunction; onInsert(formula: string): void }) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const { id, help, parameters, returns, examples } = entry;
  const typed = (formula: string) => `=${withNamespace(formula, siteNamespace())}`;
  const rest = help.slice(firstSentence(help).length).trim();
  return (
    <AccordionItem value={id}>
      <AccordionHeader className={own.header} expandIconPosition="end">
        <span className={styles.tight} style={{ gap: 0 }}>
          <span className={styles.heading}>{id}</span>
          <span className={styles.quiet}>{firstSentence(help)}</span>
        </span>
      </AccordionHeader>
      <AccordionPanel className={own.panel}>
        <div className={styles.stack}>
          <p className={styles.code}>
            {typed(
              `${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`,
            )}
          </p>
          {rest && <p className={styles.text}>{rest}</p>}
          <dl className={own.parameters}>
            {parameters.map(({ name, help }) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{help}</dd>
              </div>
            ))}
            <div>
              <dt>Result</dt>
              <dd>{withCode(returns)}</dd>
            </div>
          </dl>
          {examples.map(({ about, formula }) => (
            <div key={formula} className={styles.tight}>
              <p className={styles.quiet}>{about}</p>
              <p className={styles.code}>{typed(formula)}</p>
              <div>
                <Button size="small" onClick={() => onInsert(formula)}>
                  Insert in the selected cell
                </Button>
              </div>
            </div>
          ))}
          <Link href={helpPath(id)} target="_blank">
            Help page for {id}
          </Link>
        </div>
      </AccordionPanel>
    </AccordionItem>
  );
}

export function Reference() {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const [done, setDone] = useState<string>();
  const action = useAction();
  const insert = (formula: string) =>
    action.run(async () => setDone(`The example is in ${await insertExample(formula)}.`));
  const sections = SECTIONS.map(({ title, functions }) => ({
    title,
    found: functions.filter((entry) => matches(entry, query)),
  }));
  const count = sections.flatMap(({ found }) => found).length;
  return (
    <>
      <div className={styles.scroller}>
        <div className={styles.tight}>
          <SearchBox
            aria-label="Search the functions"
            placeholder="Search, such as warranty"
            value={query}
            onChange={(_, { value }) => setQuery(value)}
            style={{ maxWidth: "none" }}
          />
          <p className={styles.quiet} role="status">
            {count === 0
              ? "No function matches. Try fewer words."
              : `${count} function${count === 1 ? "" : "s"}`}
          </p>
        </div>
        {sections
          .filter(({ found }) => found.length > 0)
          .map(({ title, found }) => (
            <section key={title}>
              <h2 className={styles.title}>{title}</h2>
              <Accordion collapsible>
                {found.map((entry) => (
                  <Entry key={entry.id} entry={entry} onInsert={insert} />
                ))}
              </Accordion>
            </section>
          ))}
      </div>
      <Status task={action} label="Inserting" done={done} className={styles.footer} />
    </>
  );
}
