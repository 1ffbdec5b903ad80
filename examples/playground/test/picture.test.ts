// The README's picture: the editor, beside the colony on a phone. `SCREENSHOT` names the file to write.
import { expect, test } from "vitest";
import { browser, button, drag, page, text, usePhone } from "./driver.js";

test.runIf(process.env.SCREENSHOT)("the README's picture shows a smooth path and the colony", async () => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByLabel("Smooth").check();
  await drag([2, 2], [9, 4], 8);
  await page.mouse.move(0, 0);
  expect(await text("#waypoints")).toContain("waypoints");
  const editor = await page.screenshot();

  await usePhone(360, 740);
  await button("Colony").tap();
  await expect.poll(async () => Number(await text("#tick")), { timeout: 50_000 }).toBeGreaterThan(30);

  const images = [editor, await page.screenshot()].map(
    (png) => `<img src="data:image/png;base64,${png.toString("base64")}">`,
  );
  const sheet = await browser.newPage({ viewport: { width: 1280 + 16 + 360, height: 740 } });
  await sheet.setContent(`<body style="margin: 0; display: flex; gap: 16px">${images.join("")}`);
  await sheet.screenshot({ path: process.env.SCREENSHOT ?? "", omitBackground: true });
});
