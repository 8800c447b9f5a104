import { createRoot } from "react-dom/client";
import { connect } from "./excel/host";
import { App } from "./ui/App";

void connect().then((obstacle) => {
  const root = document.getElementById("pane");
  if (root) createRoot(root).render(<App obstacle={obstacle} />);
});
