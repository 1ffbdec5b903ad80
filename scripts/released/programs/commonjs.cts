// A CommonJS program, which also hands its values to the ES modules.
import assert = require("node:assert/strict");
import C = require("@scope/constraint");
import Dict = require("@scope/constraint/dict");
import M = require("@scope/matrix");
import G = require("@scope/matrix/game");
import O = require("@scope/these/outcome");

export const scores = Dict.singleton("a", 1, C.ordString);
export const map = M.repeat(2, 1, 1);
assert.equal(G.findPath(map, [0, 0], [1, 0], { cost: Number })?.cost, 1);
assert.deepEqual(O.toResult(O.ok(1)), { ok: true, value: 1 });
void import("@scope/matrix").then((esm) => assert.equal(esm.get(map, 1, 0), 1));
void import("@scope/constraint/dict").then((esm) => assert.equal(esm.get(scores, "a"), 1));
