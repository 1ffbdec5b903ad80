// @vitest-environment happy-dom
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { type EnhancedStore, type UnknownAction, configureStore } from "@reduxjs/toolkit";
import { ordBy, ordNumber, ordString } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as SortedSet from "@scope/constraint/set";
import * as M from "@scope/matrix";
import { current, produce } from "immer";
import { type FunctionComponent, type ReactNode, act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { Provider } from "react-redux";
import type { Persistor } from "redux-persist";
import { build } from "vite";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { type Component, type Ref, createApp, nextTick, ref } from "vue";
import type { StoreApi } from "zustand";
import { writeRecipes } from "../recipes/page.js";

interface Game {
  board: M.Matrix<{ hp: number }>;
  scores: Dict.Dict<string, number>;
}

// A row is a <p> or an <li>, and is rendered when its element is created.
const { rendered, counting } = vi.hoisted(() => {
  const rendered: unknown[] = [];
  const counting =
    (create: unknown) =>
    (type: unknown, ...rest: unknown[]) => {
      if (type === "p" || type === "li") rendered.push(type);
      return (create as (...args: unknown[]) => unknown)(type, ...rest);
    };
  return { rendered, counting };
});
vi.mock("react/jsx-dev-runtime", async (original) => {
  const real = await original<Record<string, unknown>>();
  return { ...real, jsxDEV: counting(real.jsxDEV) };
});
vi.mock("vue", async (original) => {
  const real = await original<Record<string, unknown>>();
  return { ...real, createElementBlock: counting(real.createElementBlock) };
});
vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);

const { folder, load } = writeRecipes("stores");
const logged: unknown[] = [];

beforeEach(() => {
  localStorage.clear();
  for (const level of ["log", "info", "warn", "error"] as const)
    vi.spyOn(console, level).mockImplementation((message) => logged.push(message));
});
afterEach(() => expect(logged.splice(0)).toEqual([]));

const hit = (game: Game): Game => ({
  ...game,
  board: M.update(game.board, 2, 1, ({ hp }) => ({ hp: hp - 1 })),
});
const score =
  (team: string) =>
  (game: Game): Game => ({ ...game, scores: Dict.update(game.scores, team, (n = 0) => n + 1) });

/** Makes a change, and waits for what follows from it. */
async function settle(change: () => unknown) {
  await act(async () => {
    await change();
    await nextTick();
  });
}

async function mountReact(page: Element, app: ReactNode) {
  const root = createRoot(page);
  await settle(() => root.render(app));
  return () => root.unmount();
}

const writing = (write: (change: (game: Game) => Game) => unknown) => ({
  hit: () => write(hit),
  score: (team: string) => write(score(team)),
});

const loadRedux = () =>
  load<{
    App: FunctionComponent;
    store: EnhancedStore<{ game: Game }>;
    persistor: Persistor;
    slice: { reducer: () => Game; actions: Record<string, (payload: unknown) => UnknownAction> };
  }>("redux.tsx");

const loadReact = () =>
  load<{ View: FunctionComponent<Game>; useGame: () => [Game, (change: (game: Game) => Game) => void] }>(
    "react.tsx",
  );

const apps = {
  async React(page: Element) {
    const { View, useGame } = await loadReact();
    let state: ReturnType<typeof useGame>;
    const close = await mountReact(
      page,
      createElement(() => createElement(View, (state = useGame())[0])),
    );
    return { close, ...writing((change) => state[1](change)) };
  },
  async Redux(page: Element) {
    const { App, store, persistor, slice } = await loadRedux();
    await expect.poll(() => persistor.getState().bootstrapped).toBe(true);
    const unmount = await mountReact(page, createElement(Provider, { store, children: createElement(App) }));
    return {
      close: () => (unmount(), persistor.flush()),
      hit: () => store.dispatch(slice.actions.hit([2, 1])),
      score: (team: string) => store.dispatch(slice.actions.score(team)),
    };
  },
  async Zustand(page: Element) {
    const { App, useGame } = await load<{ App: FunctionComponent; useGame: StoreApi<Game> }>("zustand.tsx");
    return { close: await mountReact(page, createElement(App)), ...writing(useGame.setState) };
  },
  async Vue(page: Element) {
    const { game } = await load<{ game: Ref<Game> }>("state.ts");
    const app = createApp((await load<{ default: Component }>("App.vue")).default);
    app.mount(page);
    return { close: () => app.unmount(), ...writing((change) => (game.value = change(game.value))) };
  },
};

async function rowsRenderedBy(change: () => unknown) {
  rendered.length = 0;
  await settle(change);
  return [...rendered];
}

/** The start of the first two rows, and the scores. */
function shown(page: Element) {
  const texts = (tag: string) => Array.from(page.querySelectorAll(tag), (row) => row.textContent.trim());
  return [
    ...texts("p")
      .slice(0, 2)
      .map((text) => text.slice(0, 5)),
    ...texts("li"),
  ];
}

test.each(Object.entries(apps))(
  "%s: one write renders one row, and the game survives a reload",
  async (_, start) => {
    for (const visit of [1, 2]) {
      vi.resetModules();
      const page = document.createElement("div");
      const app = await start(page);
      await settle(() => app.score("blue"));
      expect(await rowsRenderedBy(app.hit)).toEqual(["p"]);
      expect(await rowsRenderedBy(() => app.score("red"))).toEqual(["li"]);
      expect(shown(page)).toEqual(["5 5 5", `5 5 ${5 - visit}`, `blue ${visit}`, `red ${visit}`]);
      await settle(app.close);
    }
  },
);

test("a turn from a worker thread renders one row of each kind", async () => {
  const outDir = join(folder, "bundle");
  await build({
    configFile: false,
    logLevel: "silent",
    resolve: {
      alias: [
        {
          find: /^@scope\/(\w+)(.*)$/,
          replacement: join(import.meta.dirname, "../../packages/$1/src$2/index.ts"),
        },
      ],
    },
    build: {
      outDir,
      lib: { entry: join(folder, "worker.ts"), formats: ["cjs"], fileName: () => "worker.cjs" },
    },
  });
  // A port has the interface of a browser's worker, at both ends.
  const { port1, port2 } = new MessageChannel();
  const source = `self = require("node:worker_threads").workerData; require(${JSON.stringify(join(outDir, "worker.cjs"))})`;
  const thread = new Worker(source, { eval: true, workerData: port2, transferList: [port2] });
  onTestFinished(async () => {
    await thread.terminate();
  });

  const { playTurn } = await load<{ playTurn: (worker: unknown, game: Game) => Promise<Game> }>("ask.ts");
  const { start } = await load<{ start: Game }>("game.ts");
  const { View } = await loadReact();
  const [game, page] = [hit(start), document.createElement("div")];
  const root = createRoot(page);
  await settle(() => root.render(createElement(View, game)));
  expect(
    await rowsRenderedBy(async () => root.render(createElement(View, await playTurn(port1, game)))),
  ).toEqual(["p", "li"]);
  expect(shown(page)).toEqual(["0 5 5", "5 5 4", "blue 1", "red 0"]);
  const turns = await Promise.all([game, score("red")(game)].map((each) => playTurn(port1, each)));
  expect(turns.map(({ scores }) => Dict.get(scores, "red"))).toEqual([0, 1]);
  expect(() => port1.postMessage(game.scores)).toThrow("could not be cloned");
});

test("Redux: writes leave the previous state alone, and a drafted unit can be read later", async () => {
  const { store, slice, persistor } = await loadRedux();
  await expect.poll(() => persistor.getState().bootstrapped).toBe(true);
  const states = [slice.actions.deploy([0, 0]), slice.actions.hit([0, 0])].map(
    (action) => (store.dispatch(action), store.getState().game),
  );
  expect(states.map(({ board }) => M.get(board, 0, 0))).toEqual([{ hp: 9 }, { hp: 8 }]);
  await persistor.flush();
});

test("under Vue's ref, a write changes one cell or entry, and a set keeps its members", () => {
  const board = M.square(40, () => ({ hp: 5 }));
  const units = Dict.fromList(M.flatten(board).entries(), ordNumber);
  const team = SortedSet.singleton(
    { hp: 5 },
    ordBy((unit: { hp: number }) => unit.hp, ordNumber),
  );
  const { value } = ref({ board, units, team });
  expect(M.changes(board, M.set(value.board, 0, 0, { hp: 0 }))).toHaveLength(1);
  expect([...Dict.changes(units, Dict.insert(value.units, 0, { hp: 0 }))]).toHaveLength(1);
  expect(SortedSet.first(value.team)).toBe(SortedSet.first(team));
});

// The page's warnings, so that it is corrected if a library stops needing one.

test("Redux logs a Matrix and a Dict that its check does not skip", () => {
  for (const value of [M.numbered(1, 1), Dict.empty(ordString)]) {
    configureStore({ reducer: () => ({ value }) }).dispatch({ type: "any" });
    expect(logged.splice(0)).toEqual([expect.stringContaining("A non-serializable value was detected")]);
  }
});

test("Immer neither finishes a draft inside a Matrix or a Dict, nor drafts what they hold", () => {
  const before = {
    unit: { hp: 9 },
    board: M.repeat(1, 1, { hp: 5 }),
    units: Dict.singleton<string, { hp: number }>("a", { hp: 5 }, ordString),
  };
  const held = ({ board, units }: typeof before) => [...M.flatten(board), ...Dict.values(units)];
  const stored = (unwrap: typeof current) =>
    held(
      produce(before, (draft) => {
        draft.board = M.set(draft.board, 0, 0, unwrap(draft.unit));
        draft.units = Dict.insert(draft.units, "a", unwrap(draft.unit));
      }),
    );
  for (const unit of stored((draft) => draft)) expect(() => unit.hp).toThrow("revoked");
  expect(stored(current)).toEqual([{ hp: 9 }, { hp: 9 }]);
  produce(before, (draft) => held(draft).forEach((unit) => unit.hp--));
  expect(held(before)).toEqual([{ hp: 4 }, { hp: 4 }]);
});
