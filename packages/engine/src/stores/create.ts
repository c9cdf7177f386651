import type { World } from "../run/world.js";
import type { Leaf } from "../tree/node.js";
import { CountsStore } from "./counts.js";
import { DataStore } from "./data.js";
import { NumberStore } from "./number.js";
import { OutputStore } from "./output.js";
import type { Store } from "./store.js";
import { TableStore } from "./table.js";
import { TallyStore } from "./tally.js";
import { VectorStore } from "./vector.js";

/** The store of a fully declared leaf, holding its default. */
export function createStore(leaf: Leaf, world: World): Store {
  switch (leaf.spec.kind) {
    case "scalar":
    case "count":
      return new NumberStore(leaf);
    case "vector":
      return new VectorStore(leaf);
    case "counts":
      return new CountsStore(leaf, world);
    case "table":
      return new TableStore(leaf);
    case "tally":
      return new TallyStore(leaf);
    case "output":
      return new OutputStore(leaf);
    default:
      return new DataStore(leaf);
  }
}
