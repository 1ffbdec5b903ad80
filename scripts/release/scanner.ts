// A mock of npm's scan, in front of a registry. It keeps each new version to itself at first, so the version gives 404,
// and publishing it again gives 409. It runs in this process, so start its clients with `runAsync`.
import { once } from "node:events";
import { type IncomingMessage, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface Refusal {
  readonly name: string;
  readonly status: number;
  readonly error: string;
}

export interface Scanner {
  /** Its host and port. */
  readonly address: string;
  /** What has happened, in order: `accepted`, `repeated` or `scanned`, and then a package's name. */
  readonly events: string[];
  /** A package that it does not accept. */
  refusal?: Refusal;
  /** A package whose scan goes on until it is published again. Other scans end after one client was kept waiting. */
  stalled?: string;
}

/** Starts on 127.0.0.1, in front of the registry at the URL `registry`. */
export async function startScanner(registry: string): Promise<Scanner> {
  const scanning = new Map<string, { body: string; asked: boolean }>();

  function accept(name: string, body: string): Response {
    const { refusal } = scanner;
    if (refusal?.name === name) return Response.json({ error: refusal.error }, { status: refusal.status });
    const repeated = scanning.has(name);
    scanner.events.push(`${repeated ? "repeated" : "accepted"} ${name}`);
    if (!repeated) {
      scanning.set(name, { body, asked: false });
      return Response.json({ success: true });
    }
    if (scanner.stalled === name) delete scanner.stalled;
    const [version] = Object.keys((JSON.parse(body) as { versions: object }).versions);
    const error = `Cannot publish over previously staged version "${version}".`;
    return Response.json({ error }, { status: 409 });
  }

  async function answer(request: IncomingMessage): Promise<Response> {
    const name = decodeURIComponent(request.url?.slice(1) ?? "");
    if (request.method === "PUT") return accept(name, await text(request));
    const headers = { connection: "close", "content-type": "application/json" };
    const scan = scanner.stalled === name ? undefined : scanning.get(name);
    if (scan?.asked) {
      scanning.delete(name);
      const stored = await fetch(registry + encodeURIComponent(name), {
        method: "PUT",
        headers,
        body: scan.body,
      });
      if (!stored.ok) throw new Error(`The registry refused ${name}: ${await stored.text()}`);
      scanner.events.push(`scanned ${name}`);
    } else if (scan) scan.asked = true;
    return fetch(registry + encodeURIComponent(name), { headers });
  }

  const server = createServer((request, response) => {
    void answer(request).then(async (reply) =>
      response.writeHead(reply.status, { "content-type": "application/json" }).end(await reply.text()),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const scanner: Scanner = { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, events: [] };
  return scanner;
}
