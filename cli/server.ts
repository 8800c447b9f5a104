import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { codeOf, Problem } from "./problem";
import { staticFiles } from "./staticFiles";

export interface Certificate {
  readonly cert: string | Buffer;
  readonly key: string | Buffer;
}

export interface ServerOptions {
  /** The folder to serve. */
  readonly root: string;
  /** 0, the default, takes any free port. */
  readonly port?: number;
  /** The page to which `/` leads. */
  readonly home?: string;
  /** With a certificate the server speaks HTTPS. */
  readonly certificate?: Certificate;
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:3100`, with no slash at the end. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

const REFUSALS: Record<string, string> = {
  EADDRINUSE: "is in use, perhaps by another Wearout. Stop that program, or choose",
  EACCES: "is closed to this user. Choose",
};

/** Serves a folder to this machine alone. */
export async function serve(options: ServerOptions): Promise<RunningServer> {
  const { root, port = 0, home = "playground/index.html", certificate } = options;
  const listener = staticFiles(root, home);
  const server = certificate ? https.createServer(certificate, listener) : http.createServer(listener);
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const refusal = REFUSALS[codeOf(error) ?? ""];
    throw refusal ? new Problem(`Port ${port} ${refusal} another port with --port.`) : error;
  }
  // Development certificates are made out to the name, not to the address.
  const origin = certificate ? "https://localhost" : `http://${LOOPBACK}`;
  return {
    url: `${origin}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
