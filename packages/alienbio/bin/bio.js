#!/usr/bin/env node
import process from "node:process";
import { main } from "../dist/bio.js";

process.exitCode = await main(process.argv.slice(2));
