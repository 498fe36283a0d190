import { morphAll } from "./morph.js";
import { follow } from "./stream.js";

follow(morphAll);
