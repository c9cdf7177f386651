export { parallel } from "./parallel.js";
