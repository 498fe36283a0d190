import { morph, parse } from "./morph.js";
import { follow } from "./stream.js";

follow((html) => {
  for (const element of parse(html)) morph(element);
});
