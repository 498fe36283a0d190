import { afterAll } from "vitest";
import { endFile } from "./after-file.ts";
import "./compile-views-once.ts";

afterAll(endFile);
