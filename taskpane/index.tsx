import { connect } from "./excel/host";

void connect().then((problem) => {
  document.getElementById("pane")?.append(problem ?? "Wearout");
});
