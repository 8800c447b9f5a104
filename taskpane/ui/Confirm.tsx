import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import { counted, listed } from "../../src/wording";
import { Notice } from "./Notice";
import { useStyles } from "./styles";

export interface Question {
  readonly title: string;
  readonly text: string;
  /** The addresses of the user's own cells that would be lost. */
  readonly typed?: readonly string[];
  /** The first is the one that the dialog proposes. */
  readonly choices: readonly { readonly label: string; choose(): void }[];
}

const MOST_NAMED = 6;

function typedText(typed: readonly string[]): string {
  const more = typed.length > MOST_NAMED ? [counted(typed.length - MOST_NAMED, "more cell")] : [];
  return `You typed on that sheet, in ${listed([...typed.slice(0, MOST_NAMED), ...more])}. That would be lost.`;
}

/** Asks before a report's sheet gives way to a new one. */
export function replacing(
  sheet: string,
  typed: readonly string[],
  replace: () => void,
  keep: () => void,
): Question {
  const choices = [
    { label: "Replace", choose: replace },
    { label: "Keep both", choose: keep },
  ];
  return {
    title: "Replace the report?",
    text: `The sheet “${sheet}” is written anew, with your inputs. Your own formatting and charts on it go, and formulas elsewhere that refer to it will break.`,
    typed,
    choices: typed.length > 0 ? choices.reverse() : choices,
  };
}

export function Confirm({ question, onClose }: { question?: Question; onClose(): void }) {
  const styles = useStyles();
  if (!question) return null;
  const { title, text, typed = [], choices } = question;
  return (
    <Dialog open modalType="alert" onOpenChange={onClose}>
      <DialogSurface style={{ width: "calc(100vw - 24px)", padding: 16 }}>
        <DialogBody>
          <DialogTitle>{title}</DialogTitle>
          <DialogContent className={styles.stack}>
            <p className={styles.text}>{text}</p>
            {typed.length > 0 && <Notice intent="warning">{typedText(typed)}</Notice>}
          </DialogContent>
          <DialogActions fluid>
            {choices.map(({ label, choose }, index) => (
              <Button
                key={label}
                appearance={index === 0 ? "primary" : "secondary"}
                onClick={() => {
                  onClose();
                  choose();
                }}
              >
                {label}
              </Button>
            ))}
            <Button onClick={onClose}>Cancel</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
