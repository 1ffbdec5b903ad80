import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import {
  KEY,
  ROOM,
  attribute,
  boxOf,
  browser,
  button,
  drag,
  exported,
  fixture,
  floor,
  keys,
  load,
  loadOverDrawing,
  near,
  notice,
  page,
  pixels,
  placeOf,
  press,
  reload,
  saved,
  settled,
  switchTo,
  tapAfresh,
  text,
  touch,
  upgraded,
  usePhone,
  visit,
} from "./driver.js";

test("it opens on the built-in level, with the three kinds of button", async () => {
  expect([await text("#size"), await text("#cost"), await text("#redrawn")]).toEqual([
    "40 × 22",
    "40 steps, cost 43.3",
    "880 cells",
  ]);
  const kinds = (name: string) =>
    page
      .getByRole("button", { name })
      .locator("span")
      .evaluateAll((spans) => spans.map((span) => span.classList.value));
  expect([await kinds("Save"), await kinds("Undo"), await kinds("Wall")]).toEqual([
    ["label"],
    ["icon"],
    ["label", "icon"],
  ]);
});

test("the route, the sight and the problems follow a drag, which is one step to undo", async () => {
  await load("room.txt", ROOM);
  const before = await pixels();
  expect([await text("#seen"), await text("#problems")]).toEqual(["15 cells", "None"]);
  await drag([2, 0], [2, 2]);
  expect([await text("#cost"), await text("#seen"), await text("#problems")]).toEqual([
    "none",
    "9 cells",
    "error: there is no way to the goal",
  ]);
  const walled = await pixels();
  await press("Undo");
  expect([await text("#cost"), await pixels()]).toEqual(["4 steps, cost 4.8", before]);
  await press("Redo");
  expect(await pixels()).toBe(walled);
});

test("filling, moving the ends, and rotating", async () => {
  await load("room.txt", ROOM);
  await keys("2", "4");
  await drag([1, 1]);
  expect(await text("#cost")).toBe("4 steps, cost 19.3");
  const field = await pixels();
  await press("Goal");
  await drag([4, 2], [4, 0]);
  expect(await pixels()).not.toBe(field);
  await press("Player");
  await drag([1, 0]);
  await press("Rotate");
  expect([await text("#size"), await text("#cost")]).toEqual(["3 × 5", "3 steps, cost 12.0"]);
  expect(JSON.parse(await saved())).toMatchObject({ player: [2, 1], goal: [2, 4] });
});

test("it works by keyboard alone", async () => {
  await load("room.txt", ROOM);
  const buttons = await page.getByRole("button").count();
  await keys(...Array<string>(buttons + 1).fill("Tab"), "ArrowUp", "ArrowUp", "ArrowUp");
  expect(await text("#position")).toBe("2,0 floor");
  await page.keyboard.down("Shift");
  await keys("ArrowDown", "ArrowDown");
  await page.keyboard.up("Shift");
  expect(await text("#cost")).toBe("none");
  await keys("2", "Space");
  expect([await text("#position"), await text("#cost")]).toEqual(["2,2 water", "5 steps, cost 8.4"]);
  await keys("Control+z", "Control+z");
  expect(await text("#cost")).toBe("4 steps, cost 4.8");
  await keys("Control+y", "r");
  expect([await text("#size"), await text("#cost")]).toEqual(["3 × 5", "none"]);
});

test("only changed cells are redrawn, and they give the picture of a full redraw", async () => {
  await load("room.txt", "@.>#..\n...#..");
  await drag([5, 1]);
  expect(await text("#redrawn")).toBe("1 cell");
  await drag([1, 0]);
  const [patched, file] = [await pixels(), await saved()];
  await page.reload();
  await load("room.json", file);
  expect([await text("#redrawn"), await pixels()]).toEqual(["12 cells", patched]);
});

test("a dropped map opens, with its warnings sorted after errors", async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["@#>\r\n.#"], "dropped.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect
    .poll(() => text("#problems"))
    .toBe("error: there is no way to the goal\nwarning: row 1 has 2 of 3 cells, and was padded with spaces");
});

test.each<[string, string | Buffer, string]>([
  ["picture.png", Buffer.from([0x89, 0x50, 0, 0]), "not valid UTF-8"],
  ["short.map", "type octile\nheight 2\nwidth 1\nmap\n.", "the header says height 2"],
  ["cut.json", '{"tiles":', "JSON"],
  ["<img src=x>.json", '{"tiles":{"width":1,"height":1,"cells":["<b>x</b>"]}}', 'cell 0,0 is "<b>x</b>"'],
])("%s gets a message, as text, and leaves the level as it was", async (name, content, cause) => {
  const before = await pixels();
  await load(name, content);
  expect(await text("#message")).toContain(cause);
  expect([await page.locator("#message *").count(), await text("#name"), await pixels()]).toEqual([
    0,
    "keep.txt",
    before,
  ]);
});

test("on a 512×512 map, a stroke redraws few cells, and the field follows", async () => {
  await load("large.txt", `@${".".repeat(510)}>\n${`${".".repeat(512)}\n`.repeat(511)}`);
  expect(await text("#cost")).toBe("511 steps, cost 511.0");
  await drag([100, 0], [100, 40], 20);
  expect(await text("#cost")).not.toBe("511 steps, cost 511.0");
  expect(parseInt((await text("#redrawn")).replace(",", ""))).toBeLessThan(10_000);
  await press("Zoom in");
  await press("512² cave");
  await press("Don't save");
  expect([await text("#name"), await text("#problems")]).toEqual(["Cave", "None"]);
});

describe("work is kept", () => {
  test("a reload, even at once, brings the level back", async () => {
    await load("room.txt", ROOM);
    await keys("2");
    await drag([2, 2], [0, 0]);
    expect(await reload()).toBe(false);
    expect([await text("#name"), await notice(), await exported()]).toEqual([
      "room.txt",
      "",
      "@....\n.~...\n..~.>\n",
    ]);
    expect(await saved()).toContain('"cells":["water"');
  });

  test("the largest map fits the storage", async () => {
    await press("New");
    for (const side of ["Width", "Height"]) await page.getByLabel(side).fill("2048");
    await press("Create");
    expect([await reload(), await text("#size"), await notice()]).toEqual([false, "2048 × 2048", ""]);
  });

  test("a full storage is reported, and leaving asks first until the level is stored", async () => {
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), "x".repeat(size));
        } catch {
          // Half as much may fit.
        }
      }
    });
    await drag([3, 3]);
    await expect.poll(notice).toContain("storage is full");
    expect([await page.locator("#storage").isVisible(), await reload()]).toEqual([true, true]);
    await expect.poll(notice).toContain("storage is full");
    await page.evaluate(() => localStorage.clear());
    await drag([4, 4]);
    await expect.poll(notice).toBe("");
    expect(await reload()).toBe(false);
  });

  test("a blocked storage is reported at once, and leaving asks first unless the level is in a file", async () => {
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      }),
    );
    await reload();
    await expect.poll(notice).toContain("storage is blocked");
    await drag([3, 3]);
    expect(await reload()).toBe(true);
    await drag([3, 3]);
    await saved();
    expect(await reload()).toBe(false);
  });

  test("a damaged stored level is reported, and is not written over until it is discarded", async () => {
    const damaged = fixture("stored-level.json").slice(0, -9);
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, damaged]);
    await reload();
    await drag([3, 3]);
    expect([await notice(), await reload()]).toEqual([expect.stringContaining("cannot be read"), true]);
    const [download] = await Promise.all([page.waitForEvent("download"), press("Download the other level")]);
    expect(readFileSync(await download.path(), "utf8")).toBe(damaged);
    await loadOverDrawing("room.txt", ROOM);
    await press("Store this level instead");
    expect([await notice(), await reload(), await text("#name")]).toEqual(["", false, "room.txt"]);
  });

  test("a tab is told when another takes the storage", async () => {
    await page.close();
    const context = await browser.newContext();
    await visit(await context.newPage());
    await drag([3, 3]);
    await page.waitForFunction((key) => localStorage.getItem(key), KEY);
    const first = page;
    await visit(await context.newPage());
    await loadOverDrawing("room.txt", ROOM);
    await reload();
    await page.close();
    switchTo(first);
    await expect.poll(notice).toContain("Another tab");
    expect(await reload()).toBe(true);
  });
});

describe("on a phone", () => {
  beforeEach(async () => {
    await usePhone();
    await load("hall.txt", floor(20, 20));
  });

  const apart = ({ x, y }: { x: number; y: number }, by: number) => [
    { x: x - by, y },
    { x: x + by, y },
  ];

  test("a tap and a drag of one finger draw, a step each", async () => {
    await touch([await placeOf(1, 1)]);
    await touch([await placeOf(3, 1)], [await placeOf(5, 1)], [await placeOf(7, 1)]);
    const row = async () => (await press("☰ File"), (await exported()).split("\n")[1].slice(0, 9));
    expect(await row()).toBe(".#.#####.");
    await button("Undo").tap();
    expect(await row()).toBe(".#.......");
  });

  test("a pinch zooms about its middle, two fingers pan, and neither draws", async () => {
    const [{ width }, middle] = [await boxOf("#board"), await placeOf(6, 8)];
    await touch([apart(middle, 30)[0]], apart(middle, 30), apart(middle, 60), apart(middle, 90));
    expect((await boxOf("#board")).width).toBeCloseTo(3 * width, -1);
    expect(await placeOf(6, 8)).toEqual(near(middle));
    const moved = { x: middle.x + 70, y: middle.y - 50 };
    await touch(apart(middle, 40), apart(moved, 40));
    expect(await placeOf(6, 8)).toEqual(near(moved));
    expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);
    await button("Undo").tap();
    expect(await text("#name")).toBe("keep.txt");
  });

  test("a pinch whose first finger had begun to draw leaves no trace, and Redo still works", async () => {
    await touch([await placeOf(1, 1)]);
    const drawn = await pixels();
    await button("Undo").tap();
    const before = await pixels();
    const [start, slipped, second] = [await placeOf(8, 8), await placeOf(6, 8), await placeOf(12, 8)];
    await touch([start], [slipped], [slipped, second], [slipped, await placeOf(16, 8)]);
    expect(await pixels()).toBe(before);
    await button("Redo").tap();
    expect(await pixels()).toBe(drawn);
  });

  test("with the Pan tool one finger pans, and Fit brings the map back", async () => {
    const [before, from, to] = [await pixels(), await placeOf(5, 5), await placeOf(9, 7)];
    await button("Pan").tap();
    await touch([from], [to]);
    expect([await placeOf(5, 5), await pixels()]).toEqual([near(to), before]);
    await button("Fit").tap();
    expect(await placeOf(5, 5)).toEqual(near(from));
  });

  test.each([320, 390])(
    "at %i pixels the toolbar takes two rows, and all of it is on the screen",
    async (width) => {
      await usePhone(width, 640);
      for (const otherMode of ["Play", "Edit"]) {
        const boxes = await page
          .locator("header button:visible, .palette button:visible")
          .evaluateAll((buttons) => buttons.map((each) => each.getBoundingClientRect().toJSON() as DOMRect));
        expect(new Set(boxes.map((box) => box.top)).size).toBe(2);
        expect(boxes.filter((box) => box.right > width || box.bottom > 640 || box.width < 32)).toEqual([]);
        await tapAfresh(otherMode);
      }
      await button("☰ File").tap();
      await button("New").tap();
      await button("Create").tap();
      expect([await text("#name"), await button("New").isVisible()]).toEqual(["Untitled", false]);
    },
  );
});

describe("zoom and keys", () => {
  beforeEach(() => load("hall.txt", floor(61, 41)));

  test("once the pointer has left the board, + zooms on the middle", async () => {
    const [{ width }, middle, corner] = [await boxOf("#board"), await placeOf(30, 20), await placeOf(60, 0)];
    await page.mouse.move(corner.x, corner.y);
    await press("Zoom in");
    await keys("+");
    expect([(await boxOf("#board")).width, await placeOf(30, 20)]).toEqual([4 * width, near(middle)]);
  });

  test("the wheel and + zoom on the pointer, and the right button pans", async () => {
    const [{ width }, before, place] = [await boxOf("#board"), await pixels(), await placeOf(10, 8)];
    await page.mouse.move(place.x, place.y);
    await keys("+");
    expect(await placeOf(10, 8)).toEqual(near(place));
    await page.mouse.wheel(0, -300);
    await expect.poll(async () => (await boxOf("#board")).width).toBe(4 * width);
    expect(await placeOf(10, 8)).toEqual(near(place));
    await page.mouse.down({ button: "right" });
    await page.mouse.move(place.x + 90, place.y + 40);
    await page.mouse.up({ button: "right" });
    expect([await placeOf(10, 8), await pixels()]).toEqual([
      near({ x: place.x + 90, y: place.y + 40 }),
      before,
    ]);
    await page.mouse.wheel(0, 900);
    await expect.poll(async () => (await boxOf("#board")).width).toBe(width);
  });

  test("the arrows work at once, and after a button; the view follows the cursor", async () => {
    await keys("ArrowRight");
    expect(await text("#position")).toBe("3,2 floor");
    for (const name of ["Water", "Zoom in", "Zoom in"]) await press(name);
    await keys("ArrowDown", "Space");
    expect(await text("#position")).toBe("3,3 water");
    const [{ x, y }, view] = [await placeOf(3, 3), await boxOf("#viewport")];
    expect([x > view.x, y > view.y]).toEqual([true, true]);
  });
});

describe("levels", () => {
  test("the built-in level has no problems, and can be had again", async () => {
    const before = await pixels();
    expect(await text("#problems")).toBe("None");
    await load("room.txt", ROOM);
    await press("The keep");
    expect(await pixels()).toBe(before);
  });

  test("New takes a size within the limits, and can be undone", async () => {
    await press("New");
    await page.getByLabel("Width").fill("2049");
    await press("Create");
    expect(await text("#name")).toBe("keep.txt");
    await page.getByLabel("Width").clear();
    // Digits and arrows are the editor's keys too.
    await keys("3", "ArrowUp");
    await page.getByLabel("Height").fill("2");
    await keys("Enter");
    expect(await exported()).toBe("@.>.\n....\n");
    await press("Undo");
    expect(await text("#name")).toBe("keep.txt");
  });

  test("a double click on a dialog's button draws nothing on the board behind it", async () => {
    await press("New");
    await button("Create").dblclick();
    expect(await exported()).toMatch(/^@[.>\n]{600,}$/);
  });

  test("exported text reads back the same, and says what it cannot hold", async () => {
    const [whole, map] = [await saved(), await exported()];
    expect(await text("#message")).toBe("");
    await load("again.txt", map);
    expect([await saved(), await text("#problems")]).toEqual([whole, "None"]);
    await load("level.json", fixture("level.json"));
    expect([await saved(), await exported(), await text("#message")]).toEqual([
      upgraded(fixture("level.json")),
      "@>#\n",
      "A text map cannot hold the tile under the goal. Save keeps everything.",
    ]);
  });

  const utf16 = (content: string) => Buffer.from(`\ufeff${content}`, "utf16le");

  test.each<[string, string | Buffer, string]>([
    ["utf16.json", utf16(fixture("level.json")), "3 × 1"],
    ["matrix.json", '{"width":2,"height":1,"cells":["@",">"]}', "2 × 1"],
    ["commas.csv", "#,@,#\r\n#,.,#\r\n", "3 × 2"],
    ["semicolons.csv", "#;@;#\n#;.;#", "3 × 2"],
    ["tabs.txt", utf16("#\t@\t#\r\n#\t.\t#\r\n"), "3 × 2"],
    ["water.map", "type octile\nheight 1\nwidth 3\nmap\n..W", "3 × 1"],
  ])("%s opens", async (name, content, size) => {
    await load(name, content);
    expect([await text("#size"), await text("#problems")]).toEqual([size, "None"]);
  });

  test.each([
    ["tiled.json", '{"tiledversion":"1.11","layers":[]}', /Tiled's JSON.*recipes/],
    ["world.ldtk", '{"jsonVersion":"1.5.3"}', /LDtk's JSON.*recipes/],
    ["tiled.tmx", '<?xml version="1.0"?>\n<map version="1.10">', /Tiled's XML.*recipes/],
    ["sokoban.txt", "; 1\n#@$.#\n\n; 2\n#.$@#\n", /several levels/],
    ["titled.txt", "Level\n#@#>#\n#####", /other than the map: "Level"/],
    ["sized.txt", "1 13 31\n#@#>#\n#####", /other than the map: "1 13 31"/],
    ["book.xlsx", "PK\x03\x04\x14\0", /save it as CSV/],
    ["wide.txt", ".".repeat(2049), /2049×1, and the editor takes sides from 1 to 2048/],
  ])("%s is refused", async (name, content, cause) => {
    await load(name, content);
    expect([await text("#name"), await text("#message")]).toEqual(["keep.txt", expect.stringMatching(cause)]);
  });

  test("control characters in a file's name are masked", async () => {
    for (const [content, selector] of [
      [ROOM, "#name"],
      ["", "#message"],
    ]) {
      await page.setInputFiles("#file", {
        name: "a\u202eb\u001b.txt",
        mimeType: "text/plain",
        buffer: Buffer.from(content),
      });
      await expect.poll(() => text(selector)).toContain("a?b?.txt");
    }
  });

  test("the legend has the map's own colours, and only water is blue", async () => {
    await load("row.txt", `@#.#~#>${".".repeat(200)}`);
    await settled();
    const row = await page
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => [
        ...(canvas.getContext("2d")?.getImageData(0, 0, canvas.width, 1).data ?? []),
      ]);
    const colour = (x: number) => row.slice(4 * x, 4 * x + 3);
    const swatch = (label: string) =>
      page
        .locator("#legend li", { hasText: label })
        .evaluate((item) => getComputedStyle(item, "::before").backgroundColor.match(/\d+/g)?.map(Number));
    expect(await Promise.all(["unreachable", "Wall", "Near the goal"].map(swatch))).toEqual(
      [2, 3, 6].map(colour),
    );
    const blue = Array.from({ length: 207 }, (_, x) => x).filter(
      (x) => colour(x)[2] > Math.max(...colour(x).slice(0, 2)) + 15,
    );
    expect(blue).toEqual([4]);
  });
});

describe("movement", () => {
  test("the range prices the steps away from the player, and follows its slider", async () => {
    await load("ford.txt", "..@.~...>");
    await page.getByLabel("Range").fill("4");
    expect(await text("#in-range")).toBe("4 cells at cost 4");
    await keys("ArrowRight");
    expect(await text("#in-range")).toBe("5 cells at cost 5");
    const [outline, last] = [await boxOf("#range-area"), await placeOf(4, 0)];
    expect(outline.x + 0.9 * outline.width).toBeCloseTo(last.x);
    await page.getByLabel("Range").fill("0");
    expect([await text("#in-range"), await attribute("#range-edge", "d")]).toEqual(["off", ""]);
  });

  test("a goal that is cut off gets the nearest approach", async () => {
    await load("shut.txt", "@..#>");
    const approach = async () => [
      await text("#nearest"),
      await attribute("#route", "points"),
      await attribute("#gap", "points"),
    ];
    expect(await approach()).toEqual(["2,0 at cost 2.0", "0.5,0.5 1.5,0.5 2.5,0.5", "2.5,0.5 4.5,0.5"]);
    await keys("3");
    await drag([3, 0]);
    expect(await approach()).toEqual(["", expect.stringContaining("4.5,0.5"), ""]);
  });

  test("a one-way tile follows a drag, turns with a click and with the level, and bars the way back", async () => {
    await load("hall.txt", "@...>");
    await press("One-way");
    await drag([3, 0], [2, 0]);
    expect([await exported(), await text("#cost")]).toEqual(["@.←←>\n", "none"]);
    for (const x of [2, 2, 3, 3]) await drag([x, 0]);
    expect([await exported(), await text("#cost")]).toEqual(["@.→→>\n", "4 steps, cost 4.0"]);
    await press("Rotate");
    expect([await exported(), await text("#cost")]).toEqual(["@\n.\n↓\n↓\n>\n", "4 steps, cost 4.0"]);
    expect(await attribute("#arrows", "d")).toMatch(/^M0.25 2.375l0.25 0.25l0.25 -0.25M0.25 3/);
  });

  test("a 2×2 mover needs a door two cells wide, and room at the goal", async () => {
    await load("door.txt", "@.#>.\n.....\n..#..");
    expect(await text("#cost")).toBe("4 steps, cost 4.4");
    await page.getByLabel("2×2").check();
    expect([await text("#cost"), await text("#problems")]).toEqual([
      "none",
      "error: there is no way to the goal",
    ]);
    await keys("3");
    await drag([2, 0]);
    expect([await text("#cost"), await text("#in-range")]).toEqual([
      "3 steps, cost 3.0",
      "6 positions at cost 8",
    ]);
    await keys("r");
    expect([await text("#size"), await text("#cost")]).toEqual(["3 × 5", "3 steps, cost 3.0"]);
    await press("Undo");
    await keys("6");
    await drag([4, 2]);
    await keys("5");
    await drag([0, 2]);
    expect(await text("#problems")).toBe(
      "error: a 2×2 mover does not fit at the goal\nwarning: a 2×2 mover does not fit at the start",
    );
    await press("512² cave");
    await press("Don't save");
    expect([await text("#name"), await text("#problems")]).toEqual(["Cave", "None"]);
  });
});

describe("play", () => {
  const monsters = async (): Promise<string[]> => (
    await settled(),
    (await page.locator("#monsters").getAttribute("d"))?.match(/[\d.]+,[\d.]+/g) ?? []
  );

  test("300 monsters chase across the cave, each turn is timed and can be undone, and the level is left alone", async () => {
    const level = await saved();
    await press("Play");
    await press("512² cave");
    const start = await monsters();
    expect([await text("#size"), await text("#horde"), start.length]).toEqual(["512 × 512", "300", 300]);
    await keys(...Array<string>(10).fill("Space"));
    const later = await monsters();
    expect([await text("#turn"), new Set(later).size]).toEqual(["10", 300]);
    expect(later.filter((monster) => !start.includes(monster)).length).toBeGreaterThan(200);
    expect(await text("#time")).toMatch(/^\d+\.\d ms, median \d+\.\d$/);
    await keys(...Array<string>(10).fill("Control+z"));
    expect([await text("#turn"), await monsters()]).toEqual(["0", start]);
    await keys(...Array<string>(10).fill("Control+y"));
    expect(await monsters()).toEqual(later);
    // The editor's keys are off.
    await keys("r", "Escape");
    expect([await monsters(), await saved()]).toEqual([[], level]);
  });

  test("a double click on Play plays, on Edit edits, and on any other button counts twice", async () => {
    await button("Play").dblclick();
    await keys("Space");
    await button("Wait").dblclick();
    expect([await button("Edit").isVisible(), await text("#turn")]).toEqual([true, "3"]);
    await button("Edit").dblclick();
    expect(await button("Play").isVisible()).toBe(true);
  });

  test("the player can be caught, take it back, fight, and reach the goal", async () => {
    await load("hall.txt", "@.......>");
    await keys("p", "ArrowUp");
    expect([await text("#turn"), await monsters()]).toEqual(["0", ["8.5,0.5"]]);
    await keys(...Array<string>(110).fill("Space"));
    expect([await text("#turn"), await text("#ending")]).toEqual(["107", expect.stringContaining("got you")]);
    await press("Undo");
    await keys("ArrowRight");
    expect([await text("#health"), await text("#horde"), await text("#ending")]).toEqual([
      "1 of 100",
      "0",
      "",
    ]);
    await drag([8, 0]);
    await expect.poll(() => text("#ending")).toBe("You reached the goal.");
    await press("Restart");
    expect([await text("#turn"), await text("#horde")]).toEqual(["0", "1"]);
  });

  test("by touch: a tap walks, buttons step, a drag pans, and Undo stops a walk", async () => {
    await usePhone();
    // The arrow keeps monsters away.
    await load("hall.txt", `@→${".".repeat(200)}#>`);
    await button("Play").tap();
    await touch([await placeOf(3, 0)]);
    await expect.poll(() => text("#turn")).toBe("3");
    await button("Left").tap();
    await button("Left").tap();
    expect([await text("#turn"), await text("#nearest")]).toEqual(["4", "201,0 at cost 199.0"]);
    const from = await placeOf(14, 0);
    await touch([from], [{ x: 10, y: from.y }]);
    expect([await text("#turn"), await placeOf(14, 0)]).toEqual(["4", near({ x: 10, y: from.y })]);
    await button("Fit").tap();
    await touch([await placeOf(200, 0)]);
    await button("Undo").tap();
    const stopped = await text("#turn");
    await page.waitForTimeout(500);
    expect([await text("#turn"), await button("Redo").isEnabled()]).toEqual([stopped, true]);
  });
});
