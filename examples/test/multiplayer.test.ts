// Four clients run one colony in lockstep. Each uses its pathfinder differently, and none may fall out of step.
import * as M from "@scope/matrix";
import { expect, test } from "vitest";
import { type Colony, type Tile, createColony, finderFor, tick } from "../colony/colony.js";
import { roll } from "../colony/land.js";

const TICKS = 300;
const SIZE = 128;

type State = Omit<Colony, "finder">;

const save = ({ map, colonists, places, done, dice }: Colony) =>
  JSON.stringify({ map, colonists, places, done, dice });

function load(text: string): State {
  const state = JSON.parse(text) as Omit<State, "map"> & { map: M.MatrixJSON<Tile> };
  return { ...state, map: M.fromJSON(state.map) };
}

function join(text: string): Colony {
  const state = load(text);
  return { ...state, finder: finderFor(state.map) };
}

test("clients that hover, join late, roll back or never precompute have equal states after every tick", () => {
  const hovering = createColony({ size: SIZE, colonists: 30 });
  const unprepared = join(save(hovering));
  let rollingBack = join(save(hovering));
  rollingBack.finder.precompute();
  let late: Colony | undefined;

  const mouse = { state: 7 };
  const anywhere = (): M.Point => [roll(mouse, SIZE), roll(mouse, SIZE)];
  const saves = [save(hovering)];
  for (let now = 1; now <= TICKS; now++) {
    const { at } = hovering.colonists[now % 30];
    hovering.finder.findPath(at, anywhere(), { nearest: now % 2 === 0 });
    hovering.finder.findNearest(anywhere(), [anywhere(), anywhere()], { within: 1 });

    if (now % 25 === 0) {
      // It has run ahead on a wrong guess about the other players, so it goes back eight ticks and plays them again.
      rollingBack.dice.state++;
      tick(rollingBack);
      const past = load(saves[now - 1 - 8]);
      rollingBack = { ...past, finder: rollingBack.finder.sync(past.map) };
      for (let i = 0; i < 8; i++) tick(rollingBack);
    }
    if (now === 100) (late = join(saves[now - 1])).finder.precompute();

    const states = Object.entries({ hovering, unprepared, rollingBack, ...(late && { late }) }).map(
      ([name, client]) => {
        tick(client);
        return [name, save(client)];
      },
    );
    saves.push(states[0][1]);
    const outOfStep = states.filter(([, state]) => state !== saves[now]).map(([name]) => name);
    expect(outOfStep, `after tick ${now}`).toEqual([]);
  }
  expect(Math.min(...Object.values(late?.done ?? { none: 0 }))).toBeGreaterThan(20);
});
