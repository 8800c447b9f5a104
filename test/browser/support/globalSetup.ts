import { findBrowser } from "./findBrowser";

/** Runs once, so that test files never fetch a browser side by side. */
export default function globalSetup() {
  process.env.WEAROUT_BROWSER = findBrowser();
}
