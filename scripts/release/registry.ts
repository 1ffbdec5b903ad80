import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { root } from "../workspace.js";
import { type Env, scratch, write } from "./shell.js";

export interface Registry {
  /** An environment in which npm and pnpm know no other registry, and none of the user's settings. */
  readonly env: Env;
  readonly versionsOf: (name: string) => Promise<string[]>;
  /** From now on, refuses to publish this package, and no other. With `undefined`, it refuses none. */
  readonly refuse: (name: string | undefined) => Promise<void>;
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
async function serve(folder: string, address: string, refused?: string): Promise<ChildProcess> {
  const config = join(folder, "config.yaml");
  // JSON is YAML too.
  write(config, {
    storage: join(folder, "storage"),
    packages: {
      ...(refused && { [refused]: { access: "$all", publish: "someone-else" } }),
      "**": { access: "$all", publish: "$all" },
    },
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

/** Starts an empty registry on 127.0.0.1. */
export async function startRegistry(): Promise<Registry> {
  const folder = scratch();
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  let server = await serve(folder, address);

  write(join(folder, "npmrc"), `registry=${url}\n//${address}/:_authToken=rehearsal\n`);
  write(join(folder, "global-npmrc"), "");
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(p?npm_config_|npm_token|node_auth_token)|_proxy$/i.test(key),
  );
  return {
    env: {
      ...Object.fromEntries(inherited),
      npm_config_registry: url,
      npm_config_userconfig: join(folder, "npmrc"),
      npm_config_globalconfig: join(folder, "global-npmrc"),
      npm_config_cache: join(folder, "npm-cache"),
      npm_config_update_notifier: "false",
      XDG_CACHE_HOME: join(folder, "cache"),
      XDG_CONFIG_HOME: join(folder, "config"),
    },
    async versionsOf(name) {
      const response = await get(url + name);
      return Object.keys(((await response.json()) as { versions?: object }).versions ?? {});
    },
    async refuse(name) {
      server.kill();
      await once(server, "exit");
      server = await serve(folder, address, name);
    },
    stop: () => void server.kill(),
  };
}
