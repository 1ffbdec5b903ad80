import { readFileSync } from "node:fs";
import { type Plugin, defineConfig } from "vite";

/**
 * On the site, the manual is the folder above the playground. The development server has no site around it, so there
 * the same link shows the README.
 */
const readmeAsManual: Plugin = {
  name: "readme-as-manual",
  configureServer(server) {
    server.middlewares.use((request, response, next) => {
      if (request.url !== "/" || !request.headers.referer?.includes("/playground/")) {
        next();
        return;
      }
      const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
      response.setHeader("Content-Type", "text/plain; charset=utf-8");
      response.end(
        `This is README.md. To build the whole manual as a site, run "npm run site".\n\n${readme}`,
      );
    });
  },
};

export default defineConfig(({ command }) => ({
  // Relative addresses let the built page work in any folder of a site.
  base: command === "serve" ? "/playground/" : "./",
  plugins: [readmeAsManual],
}));
