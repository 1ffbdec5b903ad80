import { inspect } from "./inspect.js";

// npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
const { exitCode, text } = inspect(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
(exitCode === 0 ? console.log : console.error)(text);
process.exitCode = exitCode;
