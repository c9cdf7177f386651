export * from "./parameters.js";
