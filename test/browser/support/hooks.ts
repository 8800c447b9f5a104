import { closeBrowser, endTest, startTest } from "./browser";

beforeEach(startTest);
afterEach(endTest);
afterAll(closeBrowser);
