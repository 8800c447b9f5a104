import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { Component, useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { onCellMenu } from "../excel/cellMenu";
import { isThemeDark } from "../excel/host";
import { listSaved } from "../store/saved";
import type { Written } from "../store/transaction";
import { arrowKeys } from "./arrowKeys";
import { Help } from "./Help";
import { newsOf, type News } from "./news";
import { CellEditNotice, Notice } from "./Notice";
import { Reference } from "./Reference";
import { SavedList } from "./SavedList";
import { useStyles } from "./styles";
import { START, type Session } from "./wizard/session";
import { Wizard } from "./wizard/Wizard";

const TABS = { wizard: "Wizard", saved: "Analyses", functions: "Functions", help: "Help" };
type TabId = keyof typeof TABS;

const useOwnStyles = makeStyles({
  provider: { overflowWrap: "break-word" },
  main: { display: "flex", flexDirection: "column", height: "100vh" },
  tabs: { padding: "2px 8px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    margin: 0,
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
});

const darkSystem = matchMedia("(prefers-color-scheme: dark)");

/** Excel has no event for a change of theme, so it is read again whenever the pane gets the focus. */
function onThemeChange(notify: () => void) {
  darkSystem.addEventListener("change", notify);
  addEventListener("focus", notify);
  return () => {
    darkSystem.removeEventListener("change", notify);
    removeEventListener("focus", notify);
  };
}

/** Keeps a fault in one tab from blanking the pane. */
class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    const { error } = this.state;
    return error ? (
      <Notice intent="error">Wearout failed here; please report it: {error.message}</Notice>
    ) : (
      this.props.children
    );
  }
}

function Tabs() {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const [tab, setTab] = useState<TabId>();
  const [session, setSession] = useState<Session>(START);
  const [news, setNews] = useState<News>();
  const [starts, setStarts] = useState(0);
  const show = (next: TabId, message?: News) => {
    setTab(next);
    setNews(message);
  };
  // Whoever opens a workbook that holds analyses has most likely come for those.
  useEffect(() => {
    const start = (first: TabId) => setTab((chosen) => chosen ?? first);
    listSaved().then(
      (saved) => start(saved.length > 0 ? "saved" : "wizard"),
      () => start("wizard"),
    );
  }, []);

  const edit = (next: Session) => {
    setSession(next);
    show("wizard");
  };
  // A new wizard looks at the selection afresh.
  useEffect(
    () =>
      onCellMenu(() => {
        setStarts((count) => count + 1);
        edit(START);
      }),
    [],
  );
  const finish = (written: Written) => {
    setSession(START);
    show("saved", newsOf(written));
  };
  return (
    <>
      <TabList
        className={own.tabs}
        size="small"
        {...arrowKeys("tab")}
        selectedValue={tab ?? "wizard"}
        onTabSelect={(_, { value }) => show(value as TabId)}
      >
        {Object.entries(TABS).map(([id, label]) => (
          <Tab key={id} id={`tab-${id}`} value={id} tabIndex={id === (tab ?? "wizard") ? 0 : -1}>
            {label}
          </Tab>
        ))}
      </TabList>
      <CellEditNotice />
      {tab && (
        <div role="tabpanel" aria-labelledby={`tab-${tab}`} className={styles.page}>
          <Guard key={tab}>
            {tab === "wizard" && (
              <Wizard key={starts} session={session} onChange={setSession} onDone={finish} />
            )}
            {tab === "saved" && <SavedList news={news} onEdit={edit} onNew={() => edit(START)} />}
            {tab === "functions" && <Reference />}
            {tab === "help" && <Help />}
          </Guard>
        </div>
      )}
    </>
  );
}

export function App({ obstacle }: { obstacle?: string }) {
  const own = useOwnStyles();
  const isDark = useSyncExternalStore(onThemeChange, () => isThemeDark() ?? darkSystem.matches);
  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      className={own.provider}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      <main className={own.main}>
        <h1 className={own.unseen}>Wearout</h1>
        {obstacle ? <Notice intent="error">{obstacle}</Notice> : <Tabs />}
      </main>
    </FluentProvider>
  );
}
