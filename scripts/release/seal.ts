// A release freezes the programs that were written for it. `npm run check:released` has already run them in CI.
import { listPrograms } from "../released/project.js";
import { seal } from "../released/seals.js";

seal(listPrograms());
