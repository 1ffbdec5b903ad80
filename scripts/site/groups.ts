// The API reference lists each entry's exports in these groups, in this order. Every export must be in exactly one.
import type { Groups } from "./catalog.js";

export const GROUPS: Groups = {
  matrix: {
    "Make a matrix": "repeat matrix square fromList fromFlat rowVector colVector numbered numbered1 empty",
    "Read and write text and JSON": "fromText toText fromJSON toJSON",
    "Ask about the size": "width height size inBounds isEmpty isSquare",
    "Read cells": "get getMany getRow getCol firstRow lastRow firstCol lastCol",
    "Change cells": "set update edit setMany setManyWith updateMany updateManyWith",
    "Track changes, for undo and networking": "changes applyChanges",
    "Visit every cell": "map indexedMap zipWith forEach reduce concatAll",
    Search: "find findAll count some every minimum maximum",
    "Cut out a part": "crop slice resize filterRows filterCols",
    "Keep or drop the edges":
      "takeRows takeRowsEnd takeCols takeColsEnd dropRows dropRowsEnd dropCols dropColsEnd",
    "Insert and remove rows and columns": "insertRows insertCols removeRows removeCols",
    "Join and paste": "concatX concatY paste pasteWith",
    "Rotate, flip and scroll": "rotate flipX flipY transpose roll",
    "Convert to arrays": "rows cols toList toIndexedList flatten flattenArray copyTo",
    "Compare two matrices": "eqMatrix diff diffBy comm commBy compare compareI compareCells combineCells",
    "Sort and order": "sortRows sortCols sortRowsBy sortColsBy clamp compareWith ordMatrix",
    "Chain calls": "pipe",
    Types: "Matrix Point PointLike Cell Draft MatrixJSON TextOptions",
    "Helper types, used in signatures":
      "Search PipedSearch SearchResult SearchGuard SearchNarrowed SearchWidened",
  },
  "matrix/game": {
    "Find paths": "findPath pathfinder Pathfinder",
    "Options and results for paths":
      "PathOptions QueryOptions GoalOptions FindNearestOptions FindPathOptions MoveOptions PlanOptions Diagonal Link Path Reachable",
    "Sight and lines": "fieldOfView canSee lineOfSight line SightOptions",
    "Neighbours and distances": "neighbors neighborAt distance ring NeighborOptions Direction",
    "Draw and click on hexagons": "hexCenter hexCorners hexAt Hexagons HexShape",
    "Regions and flood fill": "floodFill region regions",
    "Cellular automata": "evolve",
  },
  constraint: {
    "Run a Constraint": "run provide pipe",
    "Sort and search lists": "sort sortBy unique member binarySearch minimum minimumBy maximum maximumBy",
    "Compare two values": "equals notEquals compare min max clamp",
    "Say when values are equal":
      "Eq eqStrict eqStructural eqBy eqStruct eqTuple eqList eqMaybe eqEither eqFromOrd",
    "Ready-made orders": "Ord ordNumber ordString ordBoolean ordBigInt ordDate ordComparable Comparable",
    "Build an order":
      "ordBy ordThen ordReverse ordRank ordStruct ordTuple ordList ordMaybe ordMaybeLast ordEither",
    "The result of a comparison": "Order LT EQ GT",
    "Combine values": "concat concatAll nTimes",
    "Ways to combine two values": "Semigroup semigroupFirst semigroupLast semigroupMin semigroupMax",
    "Ways to combine any number of values":
      "Monoid monoidSum monoidProduct monoidString monoidList monoidAll monoidAny monoidMaybe monoidStruct",
    "Write your own Constraint": "gen ask asks pure map andThen ap all traverse local with",
    Types: "Constraint Needs Value Result",
    "Helper types, used in signatures":
      "AnyKey ComparedByAll MaybeKeys Replace ReplaceMaybe UndefinedIfNull WithOptionalFields",
  },
  "constraint/dict": {
    "Make a Dict": "empty singleton fromList groupBy",
    Read: "get member size isEmpty keys values toList",
    Change: "insert update remove removeRange",
    "Find the nearest key": "first last floor ceiling lower higher",
    "Work with positions and ranges": "at indexOf rank range scan slice split",
    "Visit every entry": "map filter partition foldl foldr",
    "Combine two Dicts": "union unionWith intersect intersectWith diff",
    "Compare versions": "changes applyChanges eqDict",
    Types: "Dict Bounds Change",
  },
  "constraint/set": {
    "Make a set": "empty singleton fromList",
    Read: "member size isEmpty toList",
    Change: "insert remove removeRange",
    "Find the nearest item": "first last floor ceiling lower higher",
    "Work with positions and ranges": "at indexOf rank range scan slice split",
    "Visit every item": "map filter partition foldl foldr",
    "Combine two sets": "union intersect diff",
    "Compare two sets": "changes isSubset eqSet",
    Types: "SortedSet Bounds",
  },
  "constraint/laws": {
    "Test your own records": "checkEq checkOrd checkSemigroup checkMonoid",
    Types: "BrokenLaw",
  },
  these: {
    "Make a These": "This That Both fromOptional",
    "Look inside": "match these isThis isThat isBoth toPair merge mergeWith",
    "Change the values": "mapThis mapThat mapBoth swap andThen",
    "Join two collections":
      "align alignWith alignBy alignGroups alignMaps alignRecords alignSorted alignSortedAsync",
    "Split a list again": "partition unalign",
    "Compare and combine": "eqThese ordThese semigroupThese",
    Types: "These Cases",
  },
  "these/outcome": {
    "Make an Outcome": "ok warn fail fromResult",
    "Catch what a function throws": "attempt attemptAsync",
    "Validate with a schema": "fromSchema fromSchemaAsync issuePath",
    "Chain steps": "gen genAsync map andThen",
    "Handle problems": "mapProblems recover strict",
    "Get the value out": "getOrElse getOrThrow toResult",
    "Check a list": "all traverse validate salvage upToFailure",
    "Check a list asynchronously": "traverseAsync validateAsync salvageAsync upToFailureAsync",
    "Build the three cases yourself": "This That Both",
    Types: "Outcome Kept Problem Value Result AsyncOptions Schema SchemaIssue Unwrap UnwrapAsync AnyOutcome",
  },
};
