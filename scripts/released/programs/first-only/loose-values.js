// Tests of values that may be anything, and a response with no body.
import * as C from "@scope/constraint";
import * as T from "@scope/these";
import * as O from "@scope/these/outcome";
import { same } from "../check.js";

const mixed = [T.This(1), "text", { tag: "Other" }, 0];
same(mixed.filter(T.isThis), [T.This(1)]);
same([T.isBoth({}), T.isThat("That")], [false, false]);
same(O.fromResult(JSON.parse(JSON.stringify({ ok: true, value: undefined, status: 204 }))), O.ok(undefined));

const withOverrides = (overrides) => C.run(C.provide(C.min(1, 2), overrides), C.ordNumber);
same(withOverrides(), 1);
