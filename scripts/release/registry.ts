import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { root } from "../workspace.js";
import { type Env, scratch, write } from "./shell.js";

export interface Registry {
  readonly url: string;
  /** An environment for installing from it. */
  readonly env: Env;
  readonly versionsOf: (name: string) => Promise<string[]>;
  readonly stop: () => void;
}

// No kept connection: it would go stale while a child process blocks this one.
const get = (url: string): Promise<Response> => fetch(url, { headers: { connection: "close" } });

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs Verdaccio on the storage in `folder`. It has no uplink, so nothing can pass through it to another registry. */
async function serve(folder: string, address: string): Promise<ChildProcess> {
  const config = join(folder, "config.yaml");
  // JSON is YAML too.
  write(config, {
    storage: join(folder, "storage"),
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  });
  const args = [join(root, "node_modules/verdaccio/bin/verdaccio"), "--config", config, "--listen", address];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  process.on("exit", () => server.kill());

  for (let tries = 1; !(await get(`http://${address}/-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 900 || server.exitCode !== null) throw new Error(`Verdaccio did not start on ${address}`);
    await setTimeout(200);
  }
  return server;
}

/** An environment in which npm and pnpm know only the registry at `address`, and none of the user's settings. */
export function clientEnv(address: string, token?: string): Env {
  const folder = scratch();
  const url = `http://${address}/`;
  write(join(folder, "npmrc"), `registry=${url}\n${token ? `//${address}/:_authToken=${token}\n` : ""}`);
  write(join(folder, "global-npmrc"), "");
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(p?npm_config_|npm_token|node_auth_token)|_proxy$/i.test(key),
  );
  return {
    ...Object.fromEntries(inherited),
    npm_config_registry: url,
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_globalconfig: join(folder, "global-npmrc"),
    npm_config_cache: join(folder, "npm-cache"),
    npm_config_update_notifier: "false",
    XDG_CACHE_HOME: join(folder, "cache"),
    XDG_CONFIG_HOME: join(folder, "config"),
  };
}

/** Starts an empty registry on 127.0.0.1. */
export async function startRegistry(): Promise<Registry> {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const server = await serve(scratch(), address);
  return {
    url,
    env: clientEnv(address),
    async versionsOf(name) {
      const response = await get(url + name);
      return Object.keys(((await response.json()) as { versions?: object }).versions ?? {});
    },
    stop: () => void server.kill(),
  };
}
