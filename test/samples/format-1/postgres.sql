BEGIN;
CREATE TABLE checkpoint_migrations (version integer PRIMARY KEY, applied timestamptz NOT NULL DEFAULT now());
CREATE TABLE "settings" (
  "id" text COLLATE "C" NOT NULL,
  "value" text COLLATE "C" NOT NULL,
  PRIMARY KEY ("id")
);
CREATE TABLE "limits" (
  "id" text COLLATE "C" NOT NULL,
  "count" bigint NOT NULL,
  "expiresAt" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "limits" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "outbox" (
  "id" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL,
  "dueAt" bigint NOT NULL,
  "leased" boolean NOT NULL,
  "attempts" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "outbox" ("kind", "dueAt" NULLS FIRST, "id");
CREATE INDEX ON "outbox" ("dueAt" NULLS FIRST, "id");
CREATE TABLE "staff" (
  "id" text COLLATE "C" NOT NULL,
  "username" text COLLATE "C" NOT NULL,
  "role" text COLLATE "C" NOT NULL,
  "passwordHash" text COLLATE "C",
  "phone" text COLLATE "C",
  "checkpointIds" jsonb NOT NULL,
  "deskId" text COLLATE "C",
  PRIMARY KEY ("id"),
  UNIQUE ("username") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("phone") DEFERRABLE INITIALLY DEFERRED
);
CREATE TABLE "sessions" (
  "id" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "csrf" text COLLATE "C" NOT NULL,
  "deskId" text COLLATE "C",
  "userAgent" text COLLATE "C" NOT NULL,
  "createdAt" bigint NOT NULL,
  "expiresAt" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "sessions" ("staffId", "id");
CREATE INDEX ON "sessions" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "attempts" (
  "id" text COLLATE "C" NOT NULL,
  "goal" text COLLATE "C" NOT NULL,
  "identifier" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C",
  "phone" text COLLATE "C",
  "proven" boolean NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL,
  "channel" text COLLATE "C" NOT NULL,
  "wrongTries" bigint NOT NULL,
  "expiresAt" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "attempts" ("staffId", "id");
CREATE INDEX ON "attempts" ("phone", "id");
CREATE INDEX ON "attempts" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "invitations" (
  "id" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "role" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C",
  "staffId" text COLLATE "C",
  "inviterId" text COLLATE "C" NOT NULL,
  "inviteCode" text COLLATE "C" NOT NULL,
  "linkKey" text COLLATE "C" NOT NULL,
  "accepted" jsonb,
  "expiresAt" bigint NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("phone") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("linkKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "invitations" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "recoveryCodes" (
  "id" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C" NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "recoveryCodes" ("staffId", "id");
CREATE TABLE "games" (
  "id" text COLLATE "C" NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "timeZone" text COLLATE "C" NOT NULL,
  "country" text COLLATE "C" NOT NULL,
  "startsAt" bigint,
  "order" text COLLATE "C" NOT NULL,
  "teamRule" text COLLATE "C" NOT NULL,
  "finishedAt" bigint,
  "publicKey" text COLLATE "C",
  "initialsOnly" boolean NOT NULL,
  "locale" text COLLATE "C",
  "brand" text COLLATE "C",
  "templateId" text COLLATE "C",
  "voiceFallback" boolean NOT NULL,
  "cap" bigint,
  PRIMARY KEY ("id"),
  UNIQUE ("publicKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE TABLE "checkpoints" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "position" bigint NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "points" bigint NOT NULL,
  "required" boolean NOT NULL,
  "opensAt" bigint,
  "closesAt" bigint,
  "minMinutes" bigint,
  "maxMinutes" bigint,
  "clue" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "checkpoints" ("gameId", "position" NULLS FIRST, "id");
CREATE TABLE "players" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C",
  "bib" text COLLATE "C",
  "team" text COLLATE "C",
  "locale" text COLLATE "C",
  "delivery" text COLLATE "C" NOT NULL,
  "linkKey" text COLLATE "C" NOT NULL,
  "withdrawn" boolean NOT NULL,
  "withdrawnAt" bigint,
  "bibKey" text COLLATE "C",
  "teamKey" text COLLATE "C",
  "sortKey" text COLLATE "C" NOT NULL,
  "searchText" text COLLATE "C" NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "phone") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("gameId", "bibKey") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("linkKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "players" ("gameId", "id");
CREATE INDEX ON "players" ("gameId", "sortKey" NULLS FIRST, "id");
CREATE INDEX ON "players" ("gameId", "teamKey", "id");
CREATE INDEX ON "players" ("gameId", "withdrawn", "id");
CREATE INDEX ON "players" ("phone", "id");
CREATE TABLE "deskContacts" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "deskContacts" ("gameId", "id");
CREATE TABLE "arrivals" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C" NOT NULL,
  "status" text COLLATE "C" NOT NULL,
  "lane" text COLLATE "C" NOT NULL,
  "delivery" text COLLATE "C" NOT NULL,
  "arrivedAt" bigint NOT NULL,
  "receivedAt" bigint NOT NULL,
  "confirmedAt" bigint,
  "via" text COLLATE "C",
  "reason" text COLLATE "C",
  "entry" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C",
  "browser" text COLLATE "C",
  "ruling" text COLLATE "C",
  "practice" boolean NOT NULL,
  "verificationId" text COLLATE "C",
  "sentAt" bigint,
  "expiresAt" bigint,
  "nextStepAt" bigint,
  "busyUntil" bigint,
  "problem" text COLLATE "C",
  "textProblem" text COLLATE "C",
  PRIMARY KEY ("id"),
  UNIQUE ("checkpointId", "playerId") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "arrivals" ("gameId", "id");
CREATE INDEX ON "arrivals" ("playerId", "id");
CREATE INDEX ON "arrivals" ("checkpointId", "lane", "arrivedAt" NULLS FIRST, "id");
CREATE TABLE "tapReceipts" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "arrival" jsonb NOT NULL,
  "answer" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "tapReceipts" ("gameId", "id");
CREATE TABLE "activity" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C",
  "at" bigint NOT NULL,
  "action" text COLLATE "C" NOT NULL,
  "actor" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C",
  "playerName" text COLLATE "C",
  "checkpointId" text COLLATE "C",
  "checkpointName" text COLLATE "C",
  "detail" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "activity" ("gameId", "id");
CREATE INDEX ON "activity" ("playerId", "id");
CREATE INDEX ON "activity" ("checkpointId", "id");
CREATE TABLE "verifications" (
  "id" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "purpose" text COLLATE "C" NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C",
  "state" text COLLATE "C" NOT NULL,
  "steps" jsonb NOT NULL,
  "stepSeconds" bigint NOT NULL,
  "brand" text COLLATE "C" NOT NULL,
  "locale" text COLLATE "C",
  "templateId" text COLLATE "C",
  "droppedTemplateId" text COLLATE "C",
  "requestId" text COLLATE "C",
  "requestedAt" bigint NOT NULL,
  "sentAt" bigint,
  "expiresAt" bigint,
  "nextStepAt" bigint,
  "checkUrl" text COLLATE "C",
  "silentBrowser" text COLLATE "C",
  "fallback" text COLLATE "C",
  "unansweredAt" bigint,
  "problem" text COLLATE "C",
  "busyUntil" bigint,
  "wrongTries" bigint NOT NULL,
  "strangerTries" bigint NOT NULL,
  "lostCheckVia" text COLLATE "C",
  "lostCheckBrowser" text COLLATE "C",
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "verifications" ("phone", "id");
CREATE INDEX ON "verifications" ("requestId", "id");
CREATE INDEX ON "verifications" ("gameId", "id");
CREATE INDEX ON "verifications" ("state", "expiresAt" NULLS FIRST, "id");
CREATE TABLE "texts" (
  "id" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "body" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C",
  "playerId" text COLLATE "C",
  "subjectId" text COLLATE "C",
  "delivery" text COLLATE "C",
  "status" text COLLATE "C" NOT NULL,
  "problem" text COLLATE "C",
  "messageId" text COLLATE "C",
  "createdAt" bigint NOT NULL,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "texts" ("phone", "id");
CREATE INDEX ON "texts" ("gameId", "id");
CREATE INDEX ON "texts" ("gameId", "status", "id");
CREATE INDEX ON "texts" ("subjectId", "status", "id");
CREATE INDEX ON "texts" ("messageId", "id");
CREATE TABLE "replies" (
  "id" text COLLATE "C" NOT NULL,
  "messageId" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "body" text COLLATE "C" NOT NULL,
  "sentAt" bigint NOT NULL,
  "receivedAt" bigint NOT NULL,
  "partRef" text COLLATE "C",
  "part" bigint NOT NULL,
  "parts" bigint NOT NULL,
  "state" text COLLATE "C" NOT NULL,
  "problem" text COLLATE "C",
  "gameId" text COLLATE "C",
  "playerId" text COLLATE "C",
  PRIMARY KEY ("id"),
  UNIQUE ("messageId") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "replies" ("phone", "id");
CREATE INDEX ON "replies" ("gameId", "id");
CREATE INDEX ON "replies" ("state", "id");
CREATE TABLE "announcements" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "key" text COLLATE "C" NOT NULL,
  "body" text COLLATE "C" NOT NULL,
  "audience" text COLLATE "C" NOT NULL,
  "recipients" bigint NOT NULL,
  "leftOut" jsonb NOT NULL,
  "sender" text COLLATE "C" NOT NULL,
  "createdAt" bigint NOT NULL,
  "calledOff" boolean NOT NULL,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "announcements" ("gameId", "id");
CREATE TABLE "batches" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL,
  "playerIds" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "batches" ("subjectId", "id");
CREATE TABLE "charges" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "segments" bigint NOT NULL,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "charges" ("gameId", "practice", "id");
CREATE TABLE "knownNumbers" (
  "id" text COLLATE "C" NOT NULL,
  "stopped" boolean NOT NULL,
  "consentAt" bigint,
  "kind" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE TABLE "numberChecks" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "total" bigint NOT NULL,
  "running" boolean NOT NULL,
  "problem" text COLLATE "C",
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "numberChecks" ("gameId", "id");
CREATE TABLE "lookUps" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "checkId" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C" NOT NULL,
  "state" text COLLATE "C" NOT NULL,
  "problem" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "lookUps" ("gameId", "state", "id");
CREATE TABLE "textDesks" (
  "id" text COLLATE "C" NOT NULL,
  "movedAt" bigint,
  "movedFromId" text COLLATE "C",
  "held" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE TABLE "awaitedArrivals" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C" NOT NULL,
  "arrivalId" text COLLATE "C" NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "awaitedArrivals" ("staffId", "id");
CREATE INDEX ON "awaitedArrivals" ("gameId", "id");
ALTER TABLE "sessions" ADD FOREIGN KEY ("staffId") REFERENCES "staff" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "checkpoints" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "players" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("checkpointId") REFERENCES "checkpoints" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("playerId") REFERENCES "players" DEFERRABLE INITIALLY DEFERRED;
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"applied": "2026-12-21T07:31:19.395789+00:00", "version": 1}');
INSERT INTO "settings" SELECT * FROM jsonb_populate_record(NULL::"settings", '{"id": "secret", "value": "uAXPzlXJiIP2joDmAQUHZva2HpEFebzFAYGPKsD1PNZwl1kM"}');
INSERT INTO "settings" SELECT * FROM jsonb_populate_record(NULL::"settings", '{"id": "outbox:next-slot", "value": "1797838273877.08"}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id": "new-phone:0hpa3hz367cg9r5jk", "count": 1, "expiresAt": 1797841872755}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id": "signin:sent:ZrLHW3MeYnbRPzSBeMqGQ6", "count": 1, "expiresAt": 1797841872757}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id": "answer:malformed:DQbBCrYiWZ-bz_2-B7k-eT", "count": 1, "expiresAt": 1797838873868}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id": "signin:address:3JHsHWIasyL_ZwsjRzNKc6", "count": 1, "expiresAt": 1797838573922}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id": "signin:decoy:Jp2BDsJ932RlGL_tLRwgWD", "count": 1, "expiresAt": 1797841873923}');
INSERT INTO "outbox" SELECT * FROM jsonb_populate_record(NULL::"outbox", '{"id": "0hpa3i1f5csdli2wt", "kind": "outcomes", "dueAt": 1797838303815, "leased": false, "attempts": 0, "subjectId": "0hpa3hzpecwrsdil2"}');
INSERT INTO "staff" SELECT * FROM jsonb_populate_record(NULL::"staff", '{"id": "0hpa3hz367cg9r5jk", "role": "organiser", "phone": "+447700900501", "deskId": "0hpa3hynixkyypdrd", "username": "admin", "passwordHash": "scrypt$16$1$1$$kBcIg4GBggf1oDm399ME7YrS4Cb133yuLWLBRl8+1CM=", "checkpointIds": []}');
INSERT INTO "staff" SELECT * FROM jsonb_populate_record(NULL::"staff", '{"id": "0hpa3hzpecwrsdil2", "role": "marshal", "phone": "+447700900900", "deskId": null, "username": "mo", "passwordHash": "scrypt$16$1$1$$kBcIg4GBggf1oDm399ME7YrS4Cb133yuLWLBRl8+1CM=", "checkpointIds": ["0hpa3hynixkyypdrd"]}');
INSERT INTO "sessions" SELECT * FROM jsonb_populate_record(NULL::"sessions", '{"id": "1d750a62161fdd5e0556b5560e21a43e", "csrf": "gUqzbADhG2Iti2Tz5DZ4KuGccdMwHcWJ", "kind": "browser", "deskId": "0hpa3hynixkyypdrd", "staffId": "0hpa3hz367cg9r5jk", "createdAt": 1797838270137, "expiresAt": 1798443070137, "userAgent": "node"}');
INSERT INTO "sessions" SELECT * FROM jsonb_populate_record(NULL::"sessions", '{"id": "98b0ec8416583b240b849b2ad1174a44", "csrf": "lpIBeGp2sZr77zrP9epxzbBBAjKZGTV8", "kind": "browser", "deskId": null, "staffId": "0hpa3hzpecwrsdil2", "createdAt": 1797838270993, "expiresAt": 1798443070993, "userAgent": "node"}');
INSERT INTO "attempts" SELECT * FROM jsonb_populate_record(NULL::"attempts", '{"id": "Vy8e7QXFdvRVTKgmh5FT6xoBZVzwgvTJ", "goal": "token", "phone": null, "proven": false, "channel": "sms", "staffId": null, "expiresAt": 1797839173922, "subjectId": "0hpa3i1hgoofshrsg", "identifier": "Jp2BDsJ932RlGL_tLRwgWD", "wrongTries": 0}');
INSERT INTO "invitations" SELECT * FROM jsonb_populate_record(NULL::"invitations", '{"id": "0hpa3i0xzaoqaf3mo", "role": "marshal", "phone": "+447700900502", "linkKey": "IRv1d7SOmsDAAOkf", "staffId": null, "accepted": null, "expiresAt": 1798443073013, "inviterId": "0hpa3hz367cg9r5jk", "inviteCode": "JNXWSC", "checkpointId": "0hpa3hynixkyypdrd"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "Vsjn1HadtPXjxpo8jY3gk8", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "AHQRuQRn8tDg7BeiYDghEP", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "PF8HFoEUmD643zdwcbx3mo", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "DIlTJMlNsvm-301nvrWt3U", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "4HN53Dd182eYXUNZs-Md6x", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "cu3ioWaH56OeCf3L33k_m9", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "Tdfwxd3KCy5Ye-dWMh9Bxj", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id": "iMbCTkDnlTr9MMQoOP-swG", "staffId": "0hpa3hz367cg9r5jk"}');
INSERT INTO "games" SELECT * FROM jsonb_populate_record(NULL::"games", '{"id": "0hpa3hyndj4ka5e5t", "cap": null, "name": "Night Hike", "brand": null, "order": "fixed", "locale": null, "country": "GB", "startsAt": null, "teamRule": "all", "timeZone": "Europe/London", "publicKey": null, "finishedAt": null, "templateId": null, "initialsOnly": false, "voiceFallback": false}');
INSERT INTO "checkpoints" SELECT * FROM jsonb_populate_record(NULL::"checkpoints", '{"id": "0hpa3hynixkyypdrd", "clue": "Follow the river north.", "name": "Ford", "gameId": "0hpa3hyndj4ka5e5t", "points": 1, "opensAt": null, "closesAt": null, "position": 0, "required": true, "maxMinutes": null, "minMinutes": null}');
INSERT INTO "checkpoints" SELECT * FROM jsonb_populate_record(NULL::"checkpoints", '{"id": "0hpa3hzn5c8w8su1r", "clue": null, "name": "Summit", "gameId": "0hpa3hyndj4ka5e5t", "points": 5, "opensAt": null, "closesAt": null, "position": 1, "required": true, "maxMinutes": null, "minMinutes": null}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id": "0hpa3hznfdci88q21", "bib": "1", "name": "Zoë O''Neill", "team": "Owls", "phone": "+447700900001", "bibKey": "1", "gameId": "0hpa3hyndj4ka5e5t", "locale": "fr", "linkKey": "L4nCpB0GT12550", "sortKey": "000000001", "teamKey": "owls", "delivery": "web", "withdrawn": false, "searchText": "zoe o''neill|owls|#1|+447700900001$", "withdrawnAt": null}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id": "0hpa3hzo5lscoafy6", "bib": "2", "name": "Bo 🦉", "team": "Owls", "phone": "+447700900002", "bibKey": "2", "gameId": "0hpa3hyndj4ka5e5t", "locale": null, "linkKey": "VlaOHVmz5RWR3t", "sortKey": "000000002", "teamKey": "owls", "delivery": "sms", "withdrawn": false, "searchText": "bo 🦉|owls|#2|+447700900002$", "withdrawnAt": null}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id": "0hpa3hzohy8jtj2l0", "bib": "3", "name": "Cy", "team": null, "phone": "+442079460001", "bibKey": "3", "gameId": "0hpa3hyndj4ka5e5t", "locale": null, "linkKey": "6HTaVjKi1nU3Cm", "sortKey": "000000003", "teamKey": null, "delivery": "web", "withdrawn": false, "searchText": "cy||#3|+442079460001$", "withdrawnAt": null}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id": "0hpa3hzov2ge0rqf3", "bib": "4", "name": "Di", "team": null, "phone": "+447700900004", "bibKey": "4", "gameId": "0hpa3hyndj4ka5e5t", "locale": null, "linkKey": "W9EZVfR5MarsGy", "sortKey": "000000004", "teamKey": null, "delivery": "sms", "withdrawn": false, "searchText": "di||#4|+447700900004$", "withdrawnAt": null}');
INSERT INTO "deskContacts" SELECT * FROM jsonb_populate_record(NULL::"deskContacts", '{"at": 1797838273814, "id": "0hpa3hynixkyypdrd", "gameId": "0hpa3hyndj4ka5e5t"}');
INSERT INTO "deskContacts" SELECT * FROM jsonb_populate_record(NULL::"deskContacts", '{"at": 1797838273744, "id": "0hpa3hzn5c8w8su1r", "gameId": "0hpa3hyndj4ka5e5t"}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id": "0hpa3i09l7kqpcelf", "via": "web", "lane": "confirmed", "entry": "live", "gameId": "0hpa3hyndj4ka5e5t", "reason": null, "ruling": null, "sentAt": null, "status": "confirmed", "browser": "FL1xrQUmxPj4N0sH27Z9mW", "problem": null, "staffId": "0hpa3hz367cg9r5jk", "delivery": "web", "playerId": "0hpa3hznfdci88q21", "practice": true, "arrivedAt": 1797838271875, "busyUntil": null, "expiresAt": null, "nextStepAt": null, "receivedAt": 1797838271875, "confirmedAt": 1797838272152, "textProblem": null, "checkpointId": "0hpa3hynixkyypdrd", "verificationId": null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id": "0hpa3i0ko4oegmc9a", "via": "sms", "lane": "confirmed", "entry": "live", "gameId": "0hpa3hyndj4ka5e5t", "reason": null, "ruling": null, "sentAt": null, "status": "confirmed", "browser": null, "problem": null, "staffId": "0hpa3hz367cg9r5jk", "delivery": "sms", "playerId": "0hpa3hzo5lscoafy6", "practice": true, "arrivedAt": 1797838272392, "busyUntil": null, "expiresAt": null, "nextStepAt": null, "receivedAt": 1797838272392, "confirmedAt": 1797838272608, "textProblem": null, "checkpointId": "0hpa3hynixkyypdrd", "verificationId": null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id": "0hpa3i1dmkgtvxkk6", "via": "witnessed", "lane": "confirmed", "entry": "live", "gameId": "0hpa3hyndj4ka5e5t", "reason": "No signal", "ruling": null, "sentAt": null, "status": "confirmed", "browser": null, "problem": null, "staffId": "0hpa3hz367cg9r5jk", "delivery": "web", "playerId": "0hpa3hznfdci88q21", "practice": true, "arrivedAt": 1797838273744, "busyUntil": null, "expiresAt": null, "nextStepAt": null, "receivedAt": 1797838273744, "confirmedAt": 1797838273744, "textProblem": null, "checkpointId": "0hpa3hzn5c8w8su1r", "verificationId": null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id": "0hpa3i1f4kw4cvnj0", "via": null, "lane": "waiting", "entry": "text", "gameId": "0hpa3hyndj4ka5e5t", "reason": null, "ruling": null, "sentAt": 1797838273821, "status": "pending", "browser": null, "problem": null, "staffId": "0hpa3hzpecwrsdil2", "delivery": "sms", "playerId": "0hpa3hzov2ge0rqf3", "practice": true, "arrivedAt": 1797838273803, "busyUntil": null, "expiresAt": 1797838873821, "nextStepAt": null, "receivedAt": 1797838273814, "confirmedAt": null, "textProblem": null, "checkpointId": "0hpa3hynixkyypdrd", "verificationId": "0hpa3i1f5cou5cvir"}');
INSERT INTO "tapReceipts" SELECT * FROM jsonb_populate_record(NULL::"tapReceipts", E'{"id": "0hpa3hyndj4ka5e5t:k1", "answer": "{\\"id\\":\\"0hpa3i1dmkgtvxkk6\\",\\"player\\":\\"0hpa3hznfdci88q21\\",\\"checkpoint\\":\\"0hpa3hzn5c8w8su1r\\",\\"status\\":\\"confirmed\\",\\"arrivedAt\\":\\"2026-12-21T07:31:13.744+00:00\\",\\"confirmedAt\\":\\"2026-12-21T07:31:13.744+00:00\\",\\"via\\":\\"witnessed\\",\\"flags\\":[],\\"delivery\\":\\"web\\",\\"reason\\":\\"No signal\\",\\"problem\\":null}", "gameId": "0hpa3hyndj4ka5e5t", "arrival": {"id": "0hpa3i1dmkgtvxkk6", "via": "witnessed", "lane": "confirmed", "entry": "live", "gameId": "0hpa3hyndj4ka5e5t", "reason": "No signal", "ruling": null, "sentAt": null, "status": "confirmed", "browser": null, "problem": null, "staffId": "0hpa3hz367cg9r5jk", "delivery": "web", "playerId": "0hpa3hznfdci88q21", "practice": true, "arrivedAt": 1797838273744, "busyUntil": null, "expiresAt": null, "nextStepAt": null, "receivedAt": 1797838273744, "confirmedAt": 1797838273744, "textProblem": null, "checkpointId": "0hpa3hzn5c8w8su1r", "verificationId": null}}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270797, "id": "0hpa3hzmjqg65ai1u", "actor": "admin", "action": "game_edited", "detail": "Name: My first game → Night Hike; Time zone: UTC → Europe/London", "gameId": "0hpa3hyndj4ka5e5t", "playerId": null, "playerName": null, "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270821, "id": "0hpa3hzn1hc56vhjh", "actor": "admin", "action": "checkpoint_edited", "detail": "Name: Checkpoint 1 → Ford; Clue changed", "gameId": "0hpa3hyndj4ka5e5t", "playerId": null, "playerName": null, "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270847, "id": "0hpa3hznj88xmbdwo", "actor": "admin", "action": "player_added", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hznfdci88q21", "playerName": "Zoë O''Neill", "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270877, "id": "0hpa3hzo6dkyx3jo9", "actor": "admin", "action": "player_added", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzo5lscoafy6", "playerName": "Bo 🦉", "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270892, "id": "0hpa3hzohy9hdahru", "actor": "admin", "action": "player_added", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzohy8jtj2l0", "playerName": "Cy", "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838270909, "id": "0hpa3hzov2howc9xf", "actor": "admin", "action": "player_added", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzov2ge0rqf3", "playerName": "Di", "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838271376, "id": "0hpa3hzz01clympm4", "actor": "admin", "action": "numbers_checked", "detail": "Look-ups: 4", "gameId": "0hpa3hyndj4ka5e5t", "playerId": null, "playerName": null, "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838271875, "id": "0hpa3i09l7l3pzv9u", "actor": "admin", "action": "tapped", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hznfdci88q21", "playerName": "Zoë O''Neill", "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838272152, "id": "0hpa3i0fi686dqvmn", "actor": "Zoë O''Neill", "action": "confirmed", "detail": "web", "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hznfdci88q21", "playerName": "Zoë O''Neill", "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838272392, "id": "0hpa3i0ko4p8tm24h", "actor": "admin", "action": "tapped", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzo5lscoafy6", "playerName": "Bo 🦉", "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838272608, "id": "0hpa3i0pa0wy2d0v0", "actor": "Bo 🦉", "action": "confirmed", "detail": "sms", "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzo5lscoafy6", "playerName": "Bo 🦉", "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838272912, "id": "0hpa3i0vslc7f1nir", "actor": "admin", "action": "phone_changed", "detail": "number ending 501", "gameId": null, "playerId": null, "playerName": null, "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838273021, "id": "0hpa3i0y4p6jcezvj", "actor": "admin", "action": "staff_invited", "detail": "marshal, number ending 502", "gameId": null, "playerId": null, "playerName": null, "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838273353, "id": "0hpa3i15b6qa75zmz", "actor": "admin", "action": "announced", "detail": "To everyone: Storm coming, return to base", "gameId": "0hpa3hyndj4ka5e5t", "playerId": null, "playerName": null, "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838273744, "id": "0hpa3i1dmkhasrs9e", "actor": "admin", "action": "witnessed", "detail": "No signal", "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hznfdci88q21", "playerName": "Zoë O''Neill", "checkpointId": "0hpa3hzn5c8w8su1r", "checkpointName": "Summit"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838273777, "id": "0hpa3i1ec142jey5b", "actor": "Cy", "action": "texted_stop", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzohy8jtj2l0", "playerName": "Cy", "checkpointId": null, "checkpointName": null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"at": 1797838273814, "id": "0hpa3i1f4kx83psep", "actor": "mo", "action": "tapped", "detail": null, "gameId": "0hpa3hyndj4ka5e5t", "playerId": "0hpa3hzov2ge0rqf3", "playerName": "Di", "checkpointId": "0hpa3hynixkyypdrd", "checkpointName": "Ford"}');
INSERT INTO "verifications" SELECT * FROM jsonb_populate_record(NULL::"verifications", '{"id": "0hpa3i1f5cou5cvir", "brand": "Checkpoint", "phone": "+447700900004", "state": "open", "steps": ["sms"], "gameId": "0hpa3hyndj4ka5e5t", "locale": null, "sentAt": 1797838273821, "problem": null, "purpose": "checkin", "checkUrl": null, "fallback": null, "practice": true, "busyUntil": null, "expiresAt": 1797838873821, "requestId": "d2ae0e02-9422-4bf5-bfad-d60eb36aebdd", "subjectId": "0hpa3i1f4kw4cvnj0", "nextStepAt": null, "templateId": null, "wrongTries": 0, "requestedAt": 1797838273815, "stepSeconds": 600, "lostCheckVia": null, "unansweredAt": null, "silentBrowser": null, "strangerTries": 0, "lostCheckBrowser": null, "droppedTemplateId": null}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i09ugwlxoe3d", "body": "Checkpoint : entrez votre code ici ou envoyez-le en réponse. http://127.0.0.1:36169/verify/447700900001?k=L4nCpB0GT12550", "kind": "intro", "phone": "+447700900001", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": "web", "playerId": "0hpa3hznfdci88q21", "practice": true, "createdAt": 1797838271888, "messageId": "ddb8a378-700f-4995-8691-5c41042785be", "subjectId": "0hpa3i09l7kqpcelf"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i0kowg6ee9cb", "body": "Checkpoint: a 6-digit code comes in a separate text. Reply to this number with it to check in.", "kind": "intro", "phone": "+447700900002", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": "sms", "playerId": "0hpa3hzo5lscoafy6", "practice": true, "createdAt": 1797838272394, "messageId": "88c7aadd-ece7-4493-b4ac-6f8303ad3e33", "subjectId": "0hpa3i0ko4oegmc9a"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i0pasomx6tyk", "body": "Checked in at Ford, 07:31. Clue: Follow the river north.", "kind": "answer", "phone": "+447700900002", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hzo5lscoafy6", "practice": true, "createdAt": 1797838272609, "messageId": "13e98603-7a20-4db4-b395-4ba9f1ce0beb", "subjectId": null}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", E'{"id": "0hpa3i0y4p44f811w", "body": "admin invites you to join Checkpoint as a marshal. Open http://127.0.0.1:36169/join/IRv1d7SOmsDAAOkf or reply \\"JNXWSC\\" to get a code for http://127.0.0.1:36169/signup", "kind": "staff", "phone": "+447700900502", "gameId": null, "status": "delivered", "problem": null, "delivery": null, "playerId": null, "practice": true, "createdAt": 1797838273021, "messageId": "b8a5096d-13b2-4295-b5b9-60debbbf4038", "subjectId": "0hpa3i0xzaoqaf3mo"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i189o0hmwlj7", "body": "Storm coming, return to base", "kind": "announcement", "phone": "+447700900001", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hznfdci88q21", "practice": true, "createdAt": 1797838273494, "messageId": "4bb1749a-529a-4df0-9fdd-e356f61dad23", "subjectId": "0hpa3i159n4e43rt3"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i189o24ggbhw", "body": "Storm coming, return to base", "kind": "announcement", "phone": "+447700900002", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hzo5lscoafy6", "practice": true, "createdAt": 1797838273494, "messageId": "52b3c897-9773-4736-a6cc-17d0ebb61ad2", "subjectId": "0hpa3i159n4e43rt3"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i189o4no7k7d", "body": "Storm coming, return to base", "kind": "announcement", "phone": "+442079460001", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hzohy8jtj2l0", "practice": true, "createdAt": 1797838273494, "messageId": "fdb3e258-33a1-4eef-be15-a8fa94618a8f", "subjectId": "0hpa3i159n4e43rt3"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i18cr5d0e6de", "body": "Storm coming, return to base", "kind": "announcement", "phone": "+447700900004", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hzov2ge0rqf3", "practice": true, "createdAt": 1797838273498, "messageId": "b4dd7deb-393a-470e-8357-82c383fb2782", "subjectId": "0hpa3i159n4e43rt3"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i1f5cqjz1g8s", "body": "Checkpoint: a 6-digit code comes in a separate text. Reply to this number with it to check in.", "kind": "intro", "phone": "+447700900004", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": "sms", "playerId": "0hpa3hzov2ge0rqf3", "practice": true, "createdAt": 1797838273815, "messageId": "9459e3c6-fda8-4bb9-a3c4-0542d269e4c8", "subjectId": "0hpa3i1f4kw4cvnj0"}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i1f6w8f5nn7j", "body": "Ford. Sending a code to: 4 Di.", "kind": "staff", "phone": "+447700900900", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": null, "practice": true, "createdAt": 1797838273817, "messageId": "468318e3-8968-4afd-a17d-6d9d25f322de", "subjectId": null}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id": "0hpa3i1ga8wvdc33n", "body": "Désolé, nous n''avons pas compris. Pour valider votre passage, répondez uniquement avec votre code à 6 chiffres.", "kind": "answer", "phone": "+447700900001", "gameId": "0hpa3hyndj4ka5e5t", "status": "delivered", "problem": null, "delivery": null, "playerId": "0hpa3hznfdci88q21", "practice": true, "createdAt": 1797838273868, "messageId": "347d4107-5db4-49b0-9366-549c68a116e4", "subjectId": null}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id": "0hpa3i0nxewt6ldaf", "body": "••••••", "part": 1, "parts": 1, "phone": "+447700900002", "state": "handled", "gameId": "0hpa3hyndj4ka5e5t", "sentAt": 1797838272529, "partRef": null, "problem": null, "playerId": "0hpa3hzo5lscoafy6", "messageId": "1dc21760-6297-410e-9724-99a7ec134dc9", "receivedAt": 1797838272545}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id": "0hpa3i1eb9c5xabgj", "body": "STOP", "part": 1, "parts": 1, "phone": "+442079460001", "state": "handled", "gameId": "0hpa3hyndj4ka5e5t", "sentAt": 1797838273773, "partRef": null, "problem": null, "playerId": "0hpa3hzohy8jtj2l0", "messageId": "c2c05bf0-3358-4183-9322-526861631f93", "receivedAt": 1797838273776}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id": "0hpa3i1ezy8xevdeh", "body": "4", "part": 1, "parts": 1, "phone": "+447700900900", "state": "handled", "gameId": "0hpa3hyndj4ka5e5t", "sentAt": 1797838273803, "partRef": null, "problem": null, "playerId": null, "messageId": "8358ce5a-0ebf-414d-8d02-1c10646f8392", "receivedAt": 1797838273808}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id": "0hpa3i1g2j4conpnr", "body": "Where is the car park?", "part": 1, "parts": 1, "phone": "+447700900001", "state": "inbox", "gameId": "0hpa3hyndj4ka5e5t", "sentAt": 1797838273854, "partRef": null, "problem": "no_code_in_text", "playerId": "0hpa3hznfdci88q21", "messageId": "65d7255a-6607-4b59-b22d-c7e40c5901ef", "receivedAt": 1797838273858}');
INSERT INTO "announcements" SELECT * FROM jsonb_populate_record(NULL::"announcements", '{"id": "0hpa3i159n4e43rt3", "key": "-XJk6as2A35rNTRQsFjNU8", "body": "Storm coming, return to base", "gameId": "0hpa3hyndj4ka5e5t", "sender": "admin", "leftOut": [], "audience": "everyone", "practice": true, "calledOff": false, "createdAt": 1797838273353, "recipients": 4}');
INSERT INTO "batches" SELECT * FROM jsonb_populate_record(NULL::"batches", '{"id": "sample", "gameId": "0hpa3hyndj4ka5e5t", "playerIds": [], "subjectId": "x"}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i02lo0sclwsb", "kind": "lookup", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i02mfvi13obg", "kind": "lookup", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i02mftzci2gz", "kind": "lookup", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i02mfxbaarnw", "kind": "lookup", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "ddb8a378-700f-4995-8691-5c41042785be", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i09lzcse7yqo:1", "kind": "code", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "88c7aadd-ece7-4493-b4ac-6f8303ad3e33", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i0ko4qftif7r:1", "kind": "code", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "13e98603-7a20-4db4-b395-4ba9f1ce0beb", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "4bb1749a-529a-4df0-9fdd-e356f61dad23", "kind": "announcement", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "52b3c897-9773-4736-a6cc-17d0ebb61ad2", "kind": "announcement", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "fdb3e258-33a1-4eef-be15-a8fa94618a8f", "kind": "announcement", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "b4dd7deb-393a-470e-8357-82c383fb2782", "kind": "announcement", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "9459e3c6-fda8-4bb9-a3c4-0542d269e4c8", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "468318e3-8968-4afd-a17d-6d9d25f322de", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "0hpa3i1f5cou5cvir:1", "kind": "code", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 0}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id": "347d4107-5db4-49b0-9366-549c68a116e4", "kind": "text", "gameId": "0hpa3hyndj4ka5e5t", "practice": true, "segments": 1}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id": "TtbfFLi9643hgIEobe3Woe", "kind": "mobile", "stopped": false, "consentAt": null}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id": "oqroyOrCp9wCbkQYOZX8wN", "kind": "landline", "stopped": true, "consentAt": 1797838273773}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id": "4Ts2quQY2NFs6sdBOinXly", "kind": "mobile", "stopped": false, "consentAt": null}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id": "cP5_4pw68GBwlw4tgFUH-7", "kind": "mobile", "stopped": false, "consentAt": null}');
INSERT INTO "numberChecks" SELECT * FROM jsonb_populate_record(NULL::"numberChecks", '{"id": "0hpa3hzyxq0zlg3hl", "total": 4, "gameId": "0hpa3hyndj4ka5e5t", "problem": null, "running": false, "practice": true}');
INSERT INTO "lookUps" SELECT * FROM jsonb_populate_record(NULL::"lookUps", '{"id": "sample", "state": "queued", "gameId": "0hpa3hyndj4ka5e5t", "checkId": "x", "problem": null, "playerId": "x"}');
INSERT INTO "textDesks" SELECT * FROM jsonb_populate_record(NULL::"textDesks", '{"id": "sample", "held": [], "movedAt": null, "movedFromId": null}');
INSERT INTO "awaitedArrivals" SELECT * FROM jsonb_populate_record(NULL::"awaitedArrivals", '{"id": "0hpa3hzpecwrsdil2:0hpa3i1f4kw4cvnj0", "gameId": "0hpa3hyndj4ka5e5t", "staffId": "0hpa3hzpecwrsdil2", "arrivalId": "0hpa3i1f4kw4cvnj0"}');
COMMIT;
