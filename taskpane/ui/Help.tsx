import { Button, Link, mergeClasses, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import { CASE_STUDIES } from "../../examples";
import { counted } from "../../src/wording";
import { selfCheck } from "../selfCheck/selfCheck";
import { insertCaseStudy } from "../store/samples";
import { useAction } from "./hooks";
import { newsOf, type News } from "./news";
import { Notice, Status } from "./Notice";
import { useStyles } from "./styles";

export function Help() {
  const styles = useStyles();
  const action = useAction();
  const [done, setDone] = useState<News>();
  const [check, setCheck] = useState<Awaited<ReturnType<typeof selfCheck>>>();
  const runCheck = () => {
    setDone(undefined);
    action.run(async (watch) => setCheck(await selfCheck(watch)));
  };
  return (
    <>
      <div className={styles.scroller}>
        <section className={styles.stack}>
          <h2 className={styles.title}>Sample data</h2>
          <ul className={mergeClasses(styles.list, styles.stack)}>
            {CASE_STUDIES.map((study) => (
              <li key={study.id} className={styles.spread}>
                <div>
                  <h3 className={styles.heading}>{study.sheetName}</h3>
                  <p className={styles.quiet}>{study.about}</p>
                </div>
                <Button
                  size="small"
                  aria-label={`Insert ${study.sheetName}`}
                  disabled={action.isBusy}
                  onClick={() =>
                    action.run(async () => setDone(newsOf(await insertCaseStudy(study), "The data are")))
                  }
                >
                  Insert
                </Button>
              </li>
            ))}
          </ul>
        </section>
        <section className={styles.stack}>
          <h2 className={styles.title}>Something wrong?</h2>
          <p className={styles.text}>
            The self-check tries what Wearout needs of Excel on scratch sheets, with one real report, and
            removes them again. Its report holds none of your data.
          </p>
          <div className={styles.row}>
            <Button disabled={action.isBusy} onClick={runCheck}>
              Run the self-check
            </Button>
            <Link href="help/index.html" target="_blank">
              Help pages
            </Link>
          </div>
          {check && (
            <>
              <Notice intent={check.failures > 0 ? "error" : "success"}>
                {check.failures > 0 ? `${counted(check.failures, "check")} failed.` : "Every check passed."}{" "}
                Copy the text below into a bug report.
              </Notice>
              <Textarea
                readOnly
                size="small"
                rows={12}
                aria-label="Self-check report"
                value={check.report}
                onFocus={({ target }) => target.select()}
              />
            </>
          )}
        </section>
      </div>
      <Status task={action} label="Working" done={done} className={styles.footer} />
    </>
  );
}
