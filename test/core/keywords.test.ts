import { expect, test } from "vitest";
import { readKeyword } from "../../src/core/rules/keywords.ts";

test.each([
  [
    "stop",
    ["STOP", " stop. ", "Stop!!!", "“stop”", "STOP ALL", "opt-out", "ＳＴＯＰ", "stop 🛑", "Unsubscribe"],
  ],
  ["stop", ["END", "quit", "Cancel", "ARRÊT", "arrêtez", "Baja", "¡Alto!", "Stopp", "abmelden"]],
  ["start", ["START", "unstop", "Démarrer", "alta", "Starten."]],
  ["help", ["help?", "INFO", "Aide", "¿ayuda?", "Hilfe!"]],
  ["status", ["status", "Statut", "estado"]],
  [
    undefined,
    ["", "?!", "at the bus stop", "don't stop", "stop 123456", "stopped", "help me up", "constructor"],
  ],
])("reads %s", (keyword, texts) => {
  for (const text of texts) expect([text, readKeyword(text)]).toEqual([text, keyword]);
});
