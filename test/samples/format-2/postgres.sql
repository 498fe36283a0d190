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
  "order" text COLLATE "C" NOT NULL,
  "startsAt" bigint,
  "timeLimitMinutes" bigint,
  "penaltyPerMinute" bigint,
  "overTimeMinutes" bigint,
  "laps" bigint NOT NULL,
  "revisitSeconds" bigint,
  "teamRule" text COLLATE "C" NOT NULL,
  "finishedAt" bigint,
  "publicKey" text COLLATE "C",
  "initialsOnly" boolean NOT NULL,
  "publicMap" boolean NOT NULL,
  "graceMinutes" bigint NOT NULL,
  "locale" text COLLATE "C",
  "brand" text COLLATE "C",
  "templateId" text COLLATE "C",
  "voiceFallback" boolean NOT NULL,
  "cap" bigint,
  "trustPhones" boolean NOT NULL,
  "sharedPhones" boolean NOT NULL,
  "nameNext" boolean NOT NULL,
  "joinOpen" boolean NOT NULL,
  "joinKey" text COLLATE "C",
  "joinAsks" jsonb NOT NULL,
  "joinCountries" jsonb NOT NULL,
  "joinCap" bigint NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("publicKey") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("joinKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE TABLE "checkpoints" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "position" bigint NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "points" bigint NOT NULL,
  "required" boolean NOT NULL,
  "opensAt" bigint,
  "closesAt" bigint,
  "minMinutes" bigint,
  "maxMinutes" bigint,
  "clue" text COLLATE "C",
  "latitude" double precision,
  "longitude" double precision,
  "unstaffed" boolean NOT NULL,
  "question" text COLLATE "C",
  "answers" jsonb NOT NULL,
  "radiusMetres" bigint,
  "postKey" text COLLATE "C",
  "postWord" text COLLATE "C",
  PRIMARY KEY ("id"),
  UNIQUE ("postKey") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("postWord") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "checkpoints" ("gameId", "position" NULLS FIRST, "id");
CREATE TABLE "routes" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "checkpointIds" jsonb NOT NULL,
  "order" text COLLATE "C",
  "startsAt" bigint,
  "timeLimitMinutes" bigint,
  "penaltyPerMinute" bigint,
  "overTimeMinutes" bigint,
  "laps" bigint,
  "classes" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "routes" ("gameId", "id");
CREATE TABLE "tracks" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "routeId" text COLLATE "C",
  "name" text COLLATE "C" NOT NULL,
  "lines" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "tracks" ("gameId", "id");
CREATE TABLE "players" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C",
  "bib" text COLLATE "C",
  "team" text COLLATE "C",
  "locale" text COLLATE "C",
  "routeId" text COLLATE "C",
  "class" text COLLATE "C",
  "club" text COLLATE "C",
  "startsAt" bigint,
  "status" text COLLATE "C",
  "emergencyName" text COLLATE "C",
  "emergencyPhone" text COLLATE "C",
  "notes" text COLLATE "C",
  "delivery" text COLLATE "C" NOT NULL,
  "linkKey" text COLLATE "C" NOT NULL,
  "key" text COLLATE "C",
  "withdrawn" boolean NOT NULL,
  "withdrawnAt" bigint,
  "bibKey" text COLLATE "C",
  "teamKey" text COLLATE "C",
  "classKey" text COLLATE "C",
  "sortKey" text COLLATE "C" NOT NULL,
  "searchText" text COLLATE "C" NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "bibKey") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("linkKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "players" ("gameId", "id");
CREATE INDEX ON "players" ("gameId", "sortKey" NULLS FIRST, "id");
CREATE INDEX ON "players" ("gameId", "phone", "id");
CREATE INDEX ON "players" ("gameId", "routeId", "sortKey" NULLS FIRST, "id");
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
  "distanceMetres" bigint,
  "wrongAnswers" jsonb,
  "practice" boolean NOT NULL,
  "repeats" jsonb NOT NULL,
  "visitNumber" bigint NOT NULL,
  "superseded" boolean NOT NULL,
  "routeId" text COLLATE "C",
  "verificationId" text COLLATE "C",
  "sentAt" bigint,
  "expiresAt" bigint,
  "nextStepAt" bigint,
  "busyUntil" bigint,
  "problem" text COLLATE "C",
  "textProblem" text COLLATE "C",
  PRIMARY KEY ("id"),
  UNIQUE ("checkpointId", "playerId", "visitNumber") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "arrivals" ("gameId", "id");
CREATE INDEX ON "arrivals" ("playerId", "id");
CREATE INDEX ON "arrivals" ("checkpointId", "lane", "superseded", "arrivedAt" NULLS FIRST, "id");
CREATE INDEX ON "arrivals" ("checkpointId", "routeId", "visitNumber", "id");
CREATE TABLE "adjustments" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C",
  "points" bigint NOT NULL,
  "seconds" bigint NOT NULL,
  "reason" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C" NOT NULL,
  "createdAt" bigint NOT NULL,
  "key" text COLLATE "C",
  "undone" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "adjustments" ("gameId", "id");
CREATE INDEX ON "adjustments" ("playerId", "id");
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
  "alsoFor" jsonb NOT NULL,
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
  "channel" text COLLATE "C" NOT NULL,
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
  "channel" text COLLATE "C" NOT NULL,
  "attachment" text COLLATE "C",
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
  "channel" text COLLATE "C",
  "segments" bigint NOT NULL,
  "used" boolean,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "charges" ("gameId", "practice", "id");
CREATE INDEX ON "charges" ("gameId", "practice", "used", "id");
CREATE TABLE "probes" (
  "id" text COLLATE "C" NOT NULL,
  "status" text COLLATE "C" NOT NULL,
  "problem" text COLLATE "C",
  "detail" text COLLATE "C",
  "expiresAt" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "probes" ("expiresAt" NULLS FIRST, "id");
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
CREATE TABLE "incidents" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "number" bigint NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "status" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C",
  "playerName" text COLLATE "C",
  "checkpointId" text COLLATE "C",
  "callerId" text COLLATE "C",
  "phone" text COLLATE "C",
  "text" text COLLATE "C" NOT NULL,
  "latest" text COLLATE "C",
  "latitude" double precision,
  "longitude" double precision,
  "accuracyMetres" bigint,
  "openedAt" bigint NOT NULL,
  "soundedAt" bigint NOT NULL,
  "outcome" text COLLATE "C",
  "key" text COLLATE "C",
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "number") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "incidents" ("gameId", "id");
CREATE INDEX ON "incidents" ("status", "id");
CREATE INDEX ON "incidents" ("playerId", "id");
CREATE INDEX ON "incidents" ("callerId", "id");
CREATE INDEX ON "incidents" ("phone", "id");
CREATE TABLE "incidentEntries" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "incidentId" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL,
  "action" text COLLATE "C" NOT NULL,
  "actor" text COLLATE "C",
  "detail" text COLLATE "C",
  "textId" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "incidentEntries" ("gameId", "id");
CREATE INDEX ON "incidentEntries" ("incidentId", "id");
CREATE TABLE "safetyContacts" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "name" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "overdue" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "phone") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "safetyContacts" ("phone", "id");
CREATE TABLE "unknownBibs" (
  "arrivedAt" bigint NOT NULL,
  "receivedAt" bigint NOT NULL,
  "entry" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C",
  "reason" text COLLATE "C",
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C" NOT NULL,
  "bib" text COLLATE "C",
  "bibKey" text COLLATE "C",
  "key" text COLLATE "C",
  "open" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "unknownBibs" ("gameId", "open", "id");
CREATE INDEX ON "unknownBibs" ("checkpointId", "open", "arrivedAt" NULLS FIRST, "id");
CREATE TABLE "corrections" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL,
  "staffId" text COLLATE "C" NOT NULL,
  "summary" text COLLATE "C" NOT NULL,
  "reason" text COLLATE "C",
  "undone" boolean NOT NULL,
  "arrivals" jsonb NOT NULL,
  "unknownBibs" jsonb NOT NULL,
  "lines" jsonb NOT NULL,
  "bibs" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "corrections" ("gameId", "id");
CREATE TABLE "trusts" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "browser" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id"),
  UNIQUE ("gameId", "phone") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "trusts" ("gameId", "id");
CREATE TABLE "claims" (
  "id" text COLLATE "C" NOT NULL,
  "gameId" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL,
  "browser" text COLLATE "C" NOT NULL,
  "spent" jsonb NOT NULL,
  "at" bigint NOT NULL,
  "askedAt" bigint NOT NULL,
  "expiresAt" bigint NOT NULL,
  "press" jsonb,
  "entry" jsonb,
  "practice" boolean NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "claims" ("phone", "id");
CREATE INDEX ON "claims" ("gameId", "id");
CREATE INDEX ON "claims" ("expiresAt" NULLS FIRST, "id");
ALTER TABLE "sessions" ADD FOREIGN KEY ("staffId") REFERENCES "staff" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "checkpoints" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "routes" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "tracks" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "tracks" ADD FOREIGN KEY ("routeId") REFERENCES "routes" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "players" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "players" ADD FOREIGN KEY ("routeId") REFERENCES "routes" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("checkpointId") REFERENCES "checkpoints" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("playerId") REFERENCES "players" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "adjustments" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "adjustments" ADD FOREIGN KEY ("playerId") REFERENCES "players" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "incidents" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "incidentEntries" ADD FOREIGN KEY ("incidentId") REFERENCES "incidents" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "safetyContacts" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "unknownBibs" ADD FOREIGN KEY ("checkpointId") REFERENCES "checkpoints" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "corrections" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "trusts" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "claims" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":1,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":2,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":3,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":4,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":5,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":6,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "checkpoint_migrations" SELECT * FROM jsonb_populate_record(NULL::"checkpoint_migrations", '{"version":7,"applied":"2026-12-25T00:17:19.699Z"}');
INSERT INTO "settings" SELECT * FROM jsonb_populate_record(NULL::"settings", '{"id":"outbox:next-slot","value":"1797838273877.08"}');
INSERT INTO "settings" SELECT * FROM jsonb_populate_record(NULL::"settings", '{"id":"search-rules","value":"2"}');
INSERT INTO "settings" SELECT * FROM jsonb_populate_record(NULL::"settings", '{"id":"secret","value":"uAXPzlXJiIP2joDmAQUHZva2HpEFebzFAYGPKsD1PNZwl1kM"}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"alerts:0hpa3hyndj4ka5e5t:true:LeIMYqQHYCIxAjPTTF6az4","count":1,"expiresAt":1798130876328}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"answer:malformed:DQbBCrYiWZ-bz_2-B7k-eT","count":1,"expiresAt":1797838873868}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"new-phone:0hpa3hz367cg9r5jk","count":1,"expiresAt":1797841872755}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"signin:address:3JHsHWIasyL_ZwsjRzNKc6","count":1,"expiresAt":1797838573922}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"signin:decoy:Jp2BDsJ932RlGL_tLRwgWD","count":1,"expiresAt":1797841873923}');
INSERT INTO "limits" SELECT * FROM jsonb_populate_record(NULL::"limits", '{"id":"signin:sent:ZrLHW3MeYnbRPzSBeMqGQ6","count":1,"expiresAt":1797841872757}');
INSERT INTO "outbox" SELECT * FROM jsonb_populate_record(NULL::"outbox", '{"id":"0hpa3i1f5csdli2wt","kind":"outcomes","subjectId":"0hpa3hzpecwrsdil2","dueAt":1797838303815,"leased":false,"attempts":0}');
INSERT INTO "staff" SELECT * FROM jsonb_populate_record(NULL::"staff", '{"id":"0hpa3hz367cg9r5jk","username":"admin","role":"organiser","passwordHash":"scrypt$16$1$1$$kBcIg4GBggf1oDm399ME7YrS4Cb133yuLWLBRl8+1CM=","phone":"+447700900501","checkpointIds":[],"deskId":"0hpa3hynixkyypdrd"}');
INSERT INTO "staff" SELECT * FROM jsonb_populate_record(NULL::"staff", '{"id":"0hpa3hzpecwrsdil2","username":"mo","role":"marshal","passwordHash":"scrypt$16$1$1$$kBcIg4GBggf1oDm399ME7YrS4Cb133yuLWLBRl8+1CM=","phone":"+447700900900","checkpointIds":["0hpa3hynixkyypdrd"],"deskId":null}');
INSERT INTO "sessions" SELECT * FROM jsonb_populate_record(NULL::"sessions", '{"id":"1d750a62161fdd5e0556b5560e21a43e","staffId":"0hpa3hz367cg9r5jk","kind":"browser","csrf":"gUqzbADhG2Iti2Tz5DZ4KuGccdMwHcWJ","deskId":"0hpa3hynixkyypdrd","userAgent":"node","createdAt":1797838270137,"expiresAt":1798443070137}');
INSERT INTO "sessions" SELECT * FROM jsonb_populate_record(NULL::"sessions", '{"id":"98b0ec8416583b240b849b2ad1174a44","staffId":"0hpa3hzpecwrsdil2","kind":"browser","csrf":"lpIBeGp2sZr77zrP9epxzbBBAjKZGTV8","deskId":null,"userAgent":"node","createdAt":1797838270993,"expiresAt":1798443070993}');
INSERT INTO "attempts" SELECT * FROM jsonb_populate_record(NULL::"attempts", '{"id":"Vy8e7QXFdvRVTKgmh5FT6xoBZVzwgvTJ","goal":"token","identifier":"Jp2BDsJ932RlGL_tLRwgWD","staffId":null,"phone":null,"proven":false,"subjectId":"0hpa3i1hgoofshrsg","channel":"sms","wrongTries":0,"expiresAt":1797839173922}');
INSERT INTO "invitations" SELECT * FROM jsonb_populate_record(NULL::"invitations", '{"id":"0hpa3i0xzaoqaf3mo","phone":"+447700900502","role":"marshal","checkpointId":"0hpa3hynixkyypdrd","staffId":null,"inviterId":"0hpa3hz367cg9r5jk","inviteCode":"JNXWSC","linkKey":"IRv1d7SOmsDAAOkf","accepted":null,"expiresAt":1798443073013}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"4HN53Dd182eYXUNZs-Md6x","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"AHQRuQRn8tDg7BeiYDghEP","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"DIlTJMlNsvm-301nvrWt3U","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"PF8HFoEUmD643zdwcbx3mo","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"Tdfwxd3KCy5Ye-dWMh9Bxj","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"Vsjn1HadtPXjxpo8jY3gk8","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"cu3ioWaH56OeCf3L33k_m9","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "recoveryCodes" SELECT * FROM jsonb_populate_record(NULL::"recoveryCodes", '{"id":"iMbCTkDnlTr9MMQoOP-swG","staffId":"0hpa3hz367cg9r5jk"}');
INSERT INTO "games" SELECT * FROM jsonb_populate_record(NULL::"games", '{"id":"0hpa3hyndj4ka5e5t","name":"Night Hike","timeZone":"Europe/London","country":"GB","order":"fixed","startsAt":null,"timeLimitMinutes":60,"penaltyPerMinute":2,"overTimeMinutes":30,"laps":1,"revisitSeconds":60,"teamRule":"all","finishedAt":null,"publicKey":null,"initialsOnly":false,"publicMap":true,"graceMinutes":15,"locale":null,"brand":null,"templateId":null,"voiceFallback":false,"cap":null,"trustPhones":true,"sharedPhones":true,"nameNext":false,"joinOpen":true,"joinKey":"vznnqxdrprcvxwdvztng","joinAsks":["team"],"joinCountries":["FR"],"joinCap":500}');
INSERT INTO "checkpoints" SELECT * FROM jsonb_populate_record(NULL::"checkpoints", '{"id":"0hpa3hynixkyypdrd","gameId":"0hpa3hyndj4ka5e5t","position":0,"name":"Ford","kind":"control","points":1,"required":true,"opensAt":null,"closesAt":null,"minMinutes":null,"maxMinutes":null,"clue":"Follow the river north.","latitude":54.5,"longitude":-0.6,"unstaffed":true,"question":"Who lived here?","answers":["Émile"],"radiusMetres":50,"postKey":"fsqxvwtwmptgbmvbzchn","postWord":"ZXPMZK"}');
INSERT INTO "checkpoints" SELECT * FROM jsonb_populate_record(NULL::"checkpoints", '{"id":"0hpa3hzn5c8w8su1r","gameId":"0hpa3hyndj4ka5e5t","position":1,"name":"Summit","kind":"finish","points":5,"required":true,"opensAt":null,"closesAt":null,"minMinutes":null,"maxMinutes":null,"clue":null,"latitude":null,"longitude":null,"unstaffed":false,"question":null,"answers":[],"radiusMetres":null,"postKey":null,"postWord":null}');
INSERT INTO "routes" SELECT * FROM jsonb_populate_record(NULL::"routes", '{"id":"0hpdlyi4qn4d8xzyd","gameId":"0hpa3hyndj4ka5e5t","name":"Two laps","checkpointIds":["0hpa3hynixkyypdrd","0hpa3hzn5c8w8su1r"],"order":null,"startsAt":1797836400000,"timeLimitMinutes":null,"penaltyPerMinute":null,"overTimeMinutes":null,"laps":2,"classes":["Juniors"]}');
INSERT INTO "tracks" SELECT * FROM jsonb_populate_record(NULL::"tracks", '{"id":"0hpe6b2ofmo9hwlh1","gameId":"0hpa3hyndj4ka5e5t","routeId":"0hpdlyi4qn4d8xzyd","name":"Recce","lines":[[{"latitude":54.48612,"longitude":-0.61331},{"latitude":54.4791,"longitude":-0.6215}]]}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpa3hznfdci88q21","gameId":"0hpa3hyndj4ka5e5t","name":"Zoë O''Neill","phone":"+447700900001","bib":"1","team":"Owls","locale":"fr","routeId":null,"class":null,"club":null,"startsAt":null,"status":null,"emergencyName":null,"emergencyPhone":null,"notes":null,"delivery":"web","linkKey":"L4nCpB0GT12550","key":null,"withdrawn":false,"withdrawnAt":null,"bibKey":"1","teamKey":"owls","classKey":null,"sortKey":"000000001","searchText":"zoe o''neill|zoeoneill|zooneill|owls|#1|+447700900001$"}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpa3hzo5lscoafy6","gameId":"0hpa3hyndj4ka5e5t","name":"Bo 🦉","phone":"+447700900002","bib":"2","team":"Owls","locale":null,"routeId":null,"class":null,"club":null,"startsAt":null,"status":null,"emergencyName":null,"emergencyPhone":null,"notes":null,"delivery":"sms","linkKey":"VlaOHVmz5RWR3t","key":null,"withdrawn":false,"withdrawnAt":null,"bibKey":"2","teamKey":"owls","classKey":null,"sortKey":"000000002","searchText":"bo 🦉|bo🦉|bo|owls|#2|+447700900002$"}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpa3hzohy8jtj2l0","gameId":"0hpa3hyndj4ka5e5t","name":"Cy","phone":"+442079460001","bib":"3","team":null,"locale":null,"routeId":null,"class":null,"club":null,"startsAt":null,"status":null,"emergencyName":null,"emergencyPhone":null,"notes":null,"delivery":"web","linkKey":"6HTaVjKi1nU3Cm","key":null,"withdrawn":false,"withdrawnAt":null,"bibKey":"3","teamKey":null,"classKey":null,"sortKey":"000000003","searchText":"cy||#3|+442079460001$"}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpa3hzov2ge0rqf3","gameId":"0hpa3hyndj4ka5e5t","name":"Di","phone":"+447700900004","bib":"4","team":null,"locale":null,"routeId":null,"class":null,"club":null,"startsAt":null,"status":null,"emergencyName":null,"emergencyPhone":null,"notes":null,"delivery":"sms","linkKey":"W9EZVfR5MarsGy","key":null,"withdrawn":false,"withdrawnAt":null,"bibKey":"4","teamKey":null,"classKey":null,"sortKey":"000000004","searchText":"di||#4|+447700900004$"}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpdlyi4zwgsjg308","gameId":"0hpa3hyndj4ka5e5t","name":"Ed","phone":null,"bib":"22","team":null,"locale":null,"routeId":"0hpdlyi4qn4d8xzyd","class":"Juniors","club":"Harriers","startsAt":1797836520000,"status":null,"emergencyName":null,"emergencyPhone":null,"notes":null,"delivery":"web","linkKey":"74Io0jVPclwMb2","key":null,"withdrawn":false,"withdrawnAt":null,"bibKey":"22","teamKey":null,"classKey":"juniors","sortKey":"000000022","searchText":"ed||#22|$"}');
INSERT INTO "players" SELECT * FROM jsonb_populate_record(NULL::"players", '{"id":"0hpdlyi527sbeuv5v","gameId":"0hpa3hyndj4ka5e5t","name":"Flo","phone":null,"bib":"21","team":null,"locale":null,"routeId":"0hpdlyi4qn4d8xzyd","class":null,"club":null,"startsAt":null,"status":"dns","emergencyName":"Kit","emergencyPhone":"+447700900951","notes":"Asthma","delivery":"web","linkKey":"hyPFEuwn3hMSo2","key":"walk-up","withdrawn":false,"withdrawnAt":null,"bibKey":"21","teamKey":null,"classKey":null,"sortKey":"000000021","searchText":"flo||#21|$"}');
INSERT INTO "deskContacts" SELECT * FROM jsonb_populate_record(NULL::"deskContacts", '{"id":"0hpa3hynixkyypdrd","gameId":"0hpa3hyndj4ka5e5t","at":1798113543943}');
INSERT INTO "deskContacts" SELECT * FROM jsonb_populate_record(NULL::"deskContacts", '{"id":"0hpa3hzn5c8w8su1r","gameId":"0hpa3hyndj4ka5e5t","at":1798113543945}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpa3i09l7kqpcelf","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpa3hznfdci88q21","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797838271875,"receivedAt":1797838271875,"confirmedAt":1797838272152,"via":"web","reason":null,"entry":"live","staffId":"0hpa3hz367cg9r5jk","browser":"FL1xrQUmxPj4N0sH27Z9mW","ruling":null,"distanceMetres":12,"wrongAnswers":["emile"],"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpa3i0ko4oegmc9a","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpa3hzo5lscoafy6","status":"confirmed","lane":"confirmed","delivery":"sms","arrivedAt":1797838272392,"receivedAt":1797838272392,"confirmedAt":1797838272608,"via":"sms","reason":null,"entry":"live","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpa3i1dmkgtvxkk6","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hzn5c8w8su1r","playerId":"0hpa3hznfdci88q21","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797838273744,"receivedAt":1797838273744,"confirmedAt":1797838273744,"via":"witnessed","reason":"No signal","entry":"live","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpa3i1f4kw4cvnj0","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpa3hzov2ge0rqf3","status":"pending","lane":"waiting","delivery":"sms","arrivedAt":1797838273803,"receivedAt":1797838273814,"confirmedAt":null,"via":null,"reason":null,"entry":"text","staffId":"0hpa3hzpecwrsdil2","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":"0hpa3i1f5cou5cvir","sentAt":1797838273821,"expiresAt":1797838873821,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpdlyi54j4bs5ofz","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpdlyi4zwgsjg308","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797837300000,"receivedAt":1798113543932,"confirmedAt":1798113543932,"via":"witnessed","reason":"Has no phone","entry":"backdated","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[{"arrivedAt":1797837330000,"receivedAt":1798113543938,"entry":"backdated","staffId":"0hpa3hz367cg9r5jk","reason":"Has no phone"}],"visitNumber":1,"superseded":true,"routeId":"0hpdlyi4qn4d8xzyd","verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpdlyi5apc3flrc8","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hzn5c8w8su1r","playerId":"0hpdlyi4zwgsjg308","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797838200000,"receivedAt":1798113543942,"confirmedAt":1798113543942,"via":"witnessed","reason":"Has no phone","entry":"backdated","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":true,"routeId":"0hpdlyi4qn4d8xzyd","verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpdlyi5c8wg5354d","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpdlyi4zwgsjg308","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797839100000,"receivedAt":1798113543943,"confirmedAt":1798113543943,"via":"witnessed","reason":"Has no phone","entry":"backdated","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":2,"superseded":false,"routeId":"0hpdlyi4qn4d8xzyd","verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "arrivals" SELECT * FROM jsonb_populate_record(NULL::"arrivals", '{"id":"0hpdlyi5d0ouue1m6","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hzn5c8w8su1r","playerId":"0hpdlyi4zwgsjg308","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797840180000,"receivedAt":1798113543945,"confirmedAt":1798113543945,"via":"witnessed","reason":"Has no phone","entry":"backdated","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":2,"superseded":false,"routeId":"0hpdlyi4qn4d8xzyd","verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null}');
INSERT INTO "adjustments" SELECT * FROM jsonb_populate_record(NULL::"adjustments", '{"id":"0hpdlyi5fc0frm6qa","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpdlyi4zwgsjg308","checkpointId":"0hpa3hynixkyypdrd","points":3,"seconds":0,"reason":"Knots","staffId":"0hpa3hz367cg9r5jk","createdAt":1798113543947,"key":"sample","undone":false}');
INSERT INTO "adjustments" SELECT * FROM jsonb_populate_record(NULL::"adjustments", '{"id":"0hpdlyi5hncrxdphd","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpdlyi4zwgsjg308","checkpointId":null,"points":0,"seconds":120,"reason":"Gate left open","staffId":"0hpa3hz367cg9r5jk","createdAt":1798113543950,"key":null,"undone":true}');
INSERT INTO "tapReceipts" SELECT * FROM jsonb_populate_record(NULL::"tapReceipts", '{"id":"0hpa3hyndj4ka5e5t:k1","gameId":"0hpa3hyndj4ka5e5t","arrival":{"id":"0hpa3i1dmkgtvxkk6","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hzn5c8w8su1r","playerId":"0hpa3hznfdci88q21","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797838273744,"receivedAt":1797838273744,"confirmedAt":1797838273744,"via":"witnessed","reason":"No signal","entry":"live","staffId":"0hpa3hz367cg9r5jk","browser":null,"ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null},"answer":"{\"id\":\"0hpa3i1dmkgtvxkk6\",\"player\":\"0hpa3hznfdci88q21\",\"checkpoint\":\"0hpa3hzn5c8w8su1r\",\"status\":\"confirmed\",\"arrivedAt\":\"2026-12-21T07:31:13.744+00:00\",\"confirmedAt\":\"2026-12-21T07:31:13.744+00:00\",\"via\":\"witnessed\",\"flags\":[],\"delivery\":\"web\",\"reason\":\"No signal\",\"problem\":null}"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzmjqg65ai1u","gameId":"0hpa3hyndj4ka5e5t","at":1797838270797,"action":"game_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Name: My first game → Night Hike; Time zone: UTC → Europe/London"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzn1hc56vhjh","gameId":"0hpa3hyndj4ka5e5t","at":1797838270821,"action":"checkpoint_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"Name: Checkpoint 1 → Ford; Clue changed"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hznj88xmbdwo","gameId":"0hpa3hyndj4ka5e5t","at":1797838270847,"action":"player_added","actor":"admin","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzo6dkyx3jo9","gameId":"0hpa3hyndj4ka5e5t","at":1797838270877,"action":"player_added","actor":"admin","playerId":"0hpa3hzo5lscoafy6","playerName":"Bo 🦉","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzohy9hdahru","gameId":"0hpa3hyndj4ka5e5t","at":1797838270892,"action":"player_added","actor":"admin","playerId":"0hpa3hzohy8jtj2l0","playerName":"Cy","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzov2howc9xf","gameId":"0hpa3hyndj4ka5e5t","at":1797838270909,"action":"player_added","actor":"admin","playerId":"0hpa3hzov2ge0rqf3","playerName":"Di","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3hzz01clympm4","gameId":"0hpa3hyndj4ka5e5t","at":1797838271376,"action":"numbers_checked","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Look-ups: 4"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i09l7l3pzv9u","gameId":"0hpa3hyndj4ka5e5t","at":1797838271875,"action":"tapped","actor":"admin","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i0fi686dqvmn","gameId":"0hpa3hyndj4ka5e5t","at":1797838272152,"action":"confirmed","actor":"Zoë O''Neill","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"web"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i0ko4p8tm24h","gameId":"0hpa3hyndj4ka5e5t","at":1797838272392,"action":"tapped","actor":"admin","playerId":"0hpa3hzo5lscoafy6","playerName":"Bo 🦉","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i0pa0wy2d0v0","gameId":"0hpa3hyndj4ka5e5t","at":1797838272608,"action":"confirmed","actor":"Bo 🦉","playerId":"0hpa3hzo5lscoafy6","playerName":"Bo 🦉","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"sms"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i0vslc7f1nir","gameId":null,"at":1797838272912,"action":"phone_changed","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"number ending 501"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i0y4p6jcezvj","gameId":null,"at":1797838273021,"action":"staff_invited","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"marshal, number ending 502"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i15b6qa75zmz","gameId":"0hpa3hyndj4ka5e5t","at":1797838273353,"action":"announced","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"To everyone: Storm coming, return to base"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i1dmkhasrs9e","gameId":"0hpa3hyndj4ka5e5t","at":1797838273744,"action":"witnessed","actor":"admin","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":"0hpa3hzn5c8w8su1r","checkpointName":"Summit","detail":"No signal"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i1ec142jey5b","gameId":"0hpa3hyndj4ka5e5t","at":1797838273777,"action":"texted_stop","actor":"Cy","playerId":"0hpa3hzohy8jtj2l0","playerName":"Cy","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpa3i1f4kx83psep","gameId":"0hpa3hyndj4ka5e5t","at":1797838273814,"action":"tapped","actor":"mo","playerId":"0hpa3hzov2ge0rqf3","playerName":"Di","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi4m0gw5osdy","gameId":"0hpa3hyndj4ka5e5t","at":1798113543897,"action":"game_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Time limit: none → 60; Penalty: none → 2; Most minutes over: none → 30"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi4pvcsiap8n","gameId":"0hpa3hyndj4ka5e5t","at":1798113543914,"action":"checkpoint_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":"0hpa3hzn5c8w8su1r","checkpointName":"Summit","detail":"Kind: control → finish"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi4s6owaabt5","gameId":"0hpa3hyndj4ka5e5t","at":1798113543916,"action":"route_added","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Two laps: Ford, Summit"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi4sygqp1ki5","gameId":"0hpa3hyndj4ka5e5t","at":1798113543916,"action":"game_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Seconds between visits: none → 60"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi50o8c9g02r","gameId":"0hpa3hyndj4ka5e5t","at":1798113543926,"action":"player_added","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi527tk9x2fi","gameId":"0hpa3hyndj4ka5e5t","at":1798113543931,"action":"player_added","actor":"admin","playerId":"0hpdlyi527sbeuv5v","playerName":"Flo","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi55aw4lao80","gameId":"0hpa3hyndj4ka5e5t","at":1798113543932,"action":"witnessed","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"Has no phone"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi595ss83v00","gameId":"0hpa3hyndj4ka5e5t","at":1798113543938,"action":"seen_again","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"At 07:15:30"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5apd17w36k","gameId":"0hpa3hyndj4ka5e5t","at":1798113543942,"action":"witnessed","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hzn5c8w8su1r","checkpointName":"Summit","detail":"Has no phone"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5c8xzepe88","gameId":"0hpa3hyndj4ka5e5t","at":1798113543943,"action":"witnessed","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"Has no phone"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5dsglzmovm","gameId":"0hpa3hyndj4ka5e5t","at":1798113543945,"action":"witnessed","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hzn5c8w8su1r","checkpointName":"Summit","detail":"Has no phone"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5g3su810yt","gameId":"0hpa3hyndj4ka5e5t","at":1798113543947,"action":"adjusted","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"+3 points: Knots"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5hndi85igy","gameId":"0hpa3hyndj4ka5e5t","at":1798113543950,"action":"adjusted","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":null,"checkpointName":null,"detail":"+0:02:00: Gate left open"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdlyi5if4zgmlzv","gameId":"0hpa3hyndj4ka5e5t","at":1798113543952,"action":"adjustment_undone","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":null,"checkpointName":null,"detail":"+0:02:00: Gate left open"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpds9m24ygadsfip","gameId":"0hpa3hyndj4ka5e5t","at":1798127276328,"action":"incident_opened","actor":"admin","playerId":"0hpdlyi527sbeuv5v","playerName":"Flo","checkpointId":null,"checkpointName":null,"detail":"Incident 1"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpds9m28tda7a2bz","gameId":"0hpa3hyndj4ka5e5t","at":1798127276338,"action":"incident_closed","actor":"admin","playerId":"0hpdlyi527sbeuv5v","playerName":"Flo","checkpointId":null,"checkpointName":null,"detail":"Incident 1"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpds9m2i2o14wodt","gameId":"0hpa3hyndj4ka5e5t","at":1798127276341,"action":"contact_added","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"First aid"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhiyf4zs08dh","gameId":"0hpa3hyndj4ka5e5t","at":1798136338609,"action":"bib_kept","actor":"admin","playerId":null,"playerName":null,"checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"99, at 2026-12-21T07:31:11+00:00"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhj6wo4634mp","gameId":"0hpa3hyndj4ka5e5t","at":1798136338650,"action":"time_corrected","actor":"admin","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"From 2026-12-21T07:31:11+00:00 to 2026-12-21T07:31:10+00:00: Fast watch"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhj6wp9sx8v2","gameId":"0hpa3hyndj4ka5e5t","at":1798136338650,"action":"times_shifted","actor":"admin","playerId":null,"playerName":null,"checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"2 times at Ford made 0:00:01 earlier, from Mon 21 Dec, 07:31:11, until Mon 21 Dec, 07:31:11: Fast watch"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhjemg2enza2","gameId":"0hpa3hyndj4ka5e5t","at":1798136338665,"action":"correction_undone","actor":"admin","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"From Zoë O''Neill (1) at Ford, 2026-12-21T07:31:10+00:00 to Zoë O''Neill (1) at Ford, 2026-12-21T07:31:11+00:00"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhjemhycqunw","gameId":"0hpa3hyndj4ka5e5t","at":1798136338665,"action":"correction_undone","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"2 times at Ford made 0:00:01 earlier, from Mon 21 Dec, 07:31:11, until Mon 21 Dec, 07:31:11"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhjgxs9ohdsr","gameId":"0hpa3hyndj4ka5e5t","at":1798136338671,"action":"bibs_swapped","actor":"admin","playerId":"0hpdlyi527sbeuv5v","playerName":"Flo","checkpointId":null,"checkpointName":null,"detail":"Bib from 22 to 21"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpdwfhjgxt8pnmce","gameId":"0hpa3hyndj4ka5e5t","at":1798136338671,"action":"bibs_swapped","actor":"admin","playerId":"0hpdlyi4zwgsjg308","playerName":"Ed","checkpointId":null,"checkpointName":null,"detail":"Bib from 21 to 22"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpe09q7ffcee97l4","gameId":"0hpa3hyndj4ka5e5t","at":1798144697526,"action":"game_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":null,"checkpointName":null,"detail":"Trusted phones: no → yes; Shared phones: no → yes; Open for joining: no → yes; Joining asks: route → team; Other countries: none → FR"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpe09q9fygvt2oy9","gameId":"0hpa3hyndj4ka5e5t","at":1798144697562,"action":"checkpoint_edited","actor":"admin","playerId":null,"playerName":null,"checkpointId":"0hpa3hynixkyypdrd","checkpointName":"Ford","detail":"Latitude: 54.4609 → 54.5; Longitude: -3.0886 → -0.6; Unstaffed: no → yes; Question changed; Answers changed; Radius: none → 50"}');
INSERT INTO "activity" SELECT * FROM jsonb_populate_record(NULL::"activity", '{"id":"0hpe09q9i9td8pels","gameId":"0hpa3hyndj4ka5e5t","at":1798144697655,"action":"phone_trusted","actor":"Zoë O''Neill","playerId":"0hpa3hznfdci88q21","playerName":"Zoë O''Neill","checkpointId":null,"checkpointName":null,"detail":null}');
INSERT INTO "verifications" SELECT * FROM jsonb_populate_record(NULL::"verifications", '{"id":"0hpa3i1f5cou5cvir","phone":"+447700900004","purpose":"checkin","subjectId":"0hpa3i1f4kw4cvnj0","alsoFor":[],"gameId":"0hpa3hyndj4ka5e5t","state":"open","steps":["sms"],"stepSeconds":600,"brand":"Checkpoint","locale":null,"templateId":null,"droppedTemplateId":null,"requestId":"d2ae0e02-9422-4bf5-bfad-d60eb36aebdd","requestedAt":1797838273815,"sentAt":1797838273821,"expiresAt":1797838873821,"nextStepAt":null,"checkUrl":null,"silentBrowser":null,"fallback":null,"unansweredAt":null,"problem":null,"busyUntil":null,"wrongTries":0,"strangerTries":0,"lostCheckVia":null,"lostCheckBrowser":null,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i09ugwlxoe3d","phone":"+447700900001","body":"Checkpoint : entrez votre code ici ou envoyez-le en réponse. http://127.0.0.1:36169/verify/447700900001?k=L4nCpB0GT12550","kind":"intro","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hznfdci88q21","subjectId":"0hpa3i09l7kqpcelf","delivery":"web","channel":"sms","status":"delivered","problem":null,"messageId":"ddb8a378-700f-4995-8691-5c41042785be","createdAt":1797838271888,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i0kowg6ee9cb","phone":"+447700900002","body":"Checkpoint: a 6-digit code comes in a separate text. Reply to this number with it to check in.","kind":"intro","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzo5lscoafy6","subjectId":"0hpa3i0ko4oegmc9a","delivery":"sms","channel":"sms","status":"delivered","problem":null,"messageId":"88c7aadd-ece7-4493-b4ac-6f8303ad3e33","createdAt":1797838272394,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i0pasomx6tyk","phone":"+447700900002","body":"Checked in at Ford, 07:31. Clue: Follow the river north.","kind":"answer","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzo5lscoafy6","subjectId":null,"delivery":null,"channel":"whatsapp","status":"delivered","problem":null,"messageId":"13e98603-7a20-4db4-b395-4ba9f1ce0beb","createdAt":1797838272609,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i0y4p44f811w","phone":"+447700900502","body":"admin invites you to join Checkpoint as a marshal. Open http://127.0.0.1:36169/join/IRv1d7SOmsDAAOkf or reply \"JNXWSC\" to get a code for http://127.0.0.1:36169/signup","kind":"staff","gameId":null,"playerId":null,"subjectId":"0hpa3i0xzaoqaf3mo","delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"b8a5096d-13b2-4295-b5b9-60debbbf4038","createdAt":1797838273021,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i189o0hmwlj7","phone":"+447700900001","body":"Storm coming, return to base","kind":"announcement","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hznfdci88q21","subjectId":"0hpa3i159n4e43rt3","delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"4bb1749a-529a-4df0-9fdd-e356f61dad23","createdAt":1797838273494,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i189o24ggbhw","phone":"+447700900002","body":"Storm coming, return to base","kind":"announcement","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzo5lscoafy6","subjectId":"0hpa3i159n4e43rt3","delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"52b3c897-9773-4736-a6cc-17d0ebb61ad2","createdAt":1797838273494,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i189o4no7k7d","phone":"+442079460001","body":"Storm coming, return to base","kind":"announcement","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzohy8jtj2l0","subjectId":"0hpa3i159n4e43rt3","delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"fdb3e258-33a1-4eef-be15-a8fa94618a8f","createdAt":1797838273494,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i18cr5d0e6de","phone":"+447700900004","body":"Storm coming, return to base","kind":"announcement","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzov2ge0rqf3","subjectId":"0hpa3i159n4e43rt3","delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"b4dd7deb-393a-470e-8357-82c383fb2782","createdAt":1797838273498,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i1f5cqjz1g8s","phone":"+447700900004","body":"Checkpoint: a 6-digit code comes in a separate text. Reply to this number with it to check in.","kind":"intro","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzov2ge0rqf3","subjectId":"0hpa3i1f4kw4cvnj0","delivery":"sms","channel":"sms","status":"delivered","problem":null,"messageId":"9459e3c6-fda8-4bb9-a3c4-0542d269e4c8","createdAt":1797838273815,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i1f6w8f5nn7j","phone":"+447700900900","body":"Ford. Sending a code to: 4 Di.","kind":"staff","gameId":"0hpa3hyndj4ka5e5t","playerId":null,"subjectId":null,"delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"468318e3-8968-4afd-a17d-6d9d25f322de","createdAt":1797838273817,"practice":true}');
INSERT INTO "texts" SELECT * FROM jsonb_populate_record(NULL::"texts", '{"id":"0hpa3i1ga8wvdc33n","phone":"+447700900001","body":"Désolé, nous n''avons pas compris. Pour valider votre passage, répondez uniquement avec votre code à 6 chiffres.","kind":"answer","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hznfdci88q21","subjectId":null,"delivery":null,"channel":"sms","status":"delivered","problem":null,"messageId":"347d4107-5db4-49b0-9366-549c68a116e4","createdAt":1797838273868,"practice":true}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id":"0hpa3i0nxewt6ldaf","messageId":"1dc21760-6297-410e-9724-99a7ec134dc9","phone":"+447700900002","channel":"sms","attachment":null,"body":"••••••","sentAt":1797838272529,"receivedAt":1797838272545,"partRef":null,"part":1,"parts":1,"state":"handled","problem":null,"gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzo5lscoafy6"}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id":"0hpa3i1eb9c5xabgj","messageId":"c2c05bf0-3358-4183-9322-526861631f93","phone":"+442079460001","channel":"sms","attachment":null,"body":"STOP","sentAt":1797838273773,"receivedAt":1797838273776,"partRef":null,"part":1,"parts":1,"state":"handled","problem":null,"gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hzohy8jtj2l0"}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id":"0hpa3i1ezy8xevdeh","messageId":"8358ce5a-0ebf-414d-8d02-1c10646f8392","phone":"+447700900900","channel":"sms","attachment":null,"body":"4","sentAt":1797838273803,"receivedAt":1797838273808,"partRef":null,"part":1,"parts":1,"state":"handled","problem":null,"gameId":"0hpa3hyndj4ka5e5t","playerId":null}');
INSERT INTO "replies" SELECT * FROM jsonb_populate_record(NULL::"replies", '{"id":"0hpa3i1g2j4conpnr","messageId":"65d7255a-6607-4b59-b22d-c7e40c5901ef","phone":"+447700900001","channel":"whatsapp","attachment":"image","body":"Where is the car park?","sentAt":1797838273854,"receivedAt":1797838273858,"partRef":null,"part":1,"parts":1,"state":"inbox","problem":"no_code_in_text","gameId":"0hpa3hyndj4ka5e5t","playerId":"0hpa3hznfdci88q21"}');
INSERT INTO "announcements" SELECT * FROM jsonb_populate_record(NULL::"announcements", '{"id":"0hpa3i159n4e43rt3","gameId":"0hpa3hyndj4ka5e5t","key":"-XJk6as2A35rNTRQsFjNU8","body":"Storm coming, return to base","audience":"everyone","recipients":4,"leftOut":[],"sender":"admin","createdAt":1797838273353,"calledOff":false,"practice":true}');
INSERT INTO "batches" SELECT * FROM jsonb_populate_record(NULL::"batches", '{"id":"sample","gameId":"0hpa3hyndj4ka5e5t","subjectId":"x","playerIds":[]}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i02lo0sclwsb","gameId":"0hpa3hyndj4ka5e5t","kind":"lookup","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i02mftzci2gz","gameId":"0hpa3hyndj4ka5e5t","kind":"lookup","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i02mfvi13obg","gameId":"0hpa3hyndj4ka5e5t","kind":"lookup","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i02mfxbaarnw","gameId":"0hpa3hyndj4ka5e5t","kind":"lookup","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i09lzcse7yqo:1","gameId":"0hpa3hyndj4ka5e5t","kind":"code","channel":"rcs","segments":0,"used":true,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i0ko4qftif7r:1","gameId":"0hpa3hyndj4ka5e5t","kind":"code","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"0hpa3i1f5cou5cvir:1","gameId":"0hpa3hyndj4ka5e5t","kind":"code","channel":null,"segments":0,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"13e98603-7a20-4db4-b395-4ba9f1ce0beb","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"347d4107-5db4-49b0-9366-549c68a116e4","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"468318e3-8968-4afd-a17d-6d9d25f322de","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"4bb1749a-529a-4df0-9fdd-e356f61dad23","gameId":"0hpa3hyndj4ka5e5t","kind":"announcement","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"52b3c897-9773-4736-a6cc-17d0ebb61ad2","gameId":"0hpa3hyndj4ka5e5t","kind":"announcement","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"88c7aadd-ece7-4493-b4ac-6f8303ad3e33","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"9459e3c6-fda8-4bb9-a3c4-0542d269e4c8","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"b4dd7deb-393a-470e-8357-82c383fb2782","gameId":"0hpa3hyndj4ka5e5t","kind":"announcement","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"ddb8a378-700f-4995-8691-5c41042785be","gameId":"0hpa3hyndj4ka5e5t","kind":"text","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "charges" SELECT * FROM jsonb_populate_record(NULL::"charges", '{"id":"fdb3e258-33a1-4eef-be15-a8fa94618a8f","gameId":"0hpa3hyndj4ka5e5t","kind":"announcement","channel":null,"segments":1,"used":null,"practice":true}');
INSERT INTO "probes" SELECT * FROM jsonb_populate_record(NULL::"probes", '{"id":"7d0c5b1e-52c1-4f0e-9a55-0d5c1f6e2b41","status":"undelivered","problem":"destination_unapproved","detail":"1160","expiresAt":1798151260543}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id":"4Ts2quQY2NFs6sdBOinXly","stopped":false,"consentAt":null,"kind":"mobile"}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id":"TtbfFLi9643hgIEobe3Woe","stopped":false,"consentAt":null,"kind":"mobile"}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id":"cP5_4pw68GBwlw4tgFUH-7","stopped":false,"consentAt":null,"kind":"mobile"}');
INSERT INTO "knownNumbers" SELECT * FROM jsonb_populate_record(NULL::"knownNumbers", '{"id":"oqroyOrCp9wCbkQYOZX8wN","stopped":true,"consentAt":1797838273773,"kind":"landline"}');
INSERT INTO "numberChecks" SELECT * FROM jsonb_populate_record(NULL::"numberChecks", '{"id":"0hpa3hzyxq0zlg3hl","gameId":"0hpa3hyndj4ka5e5t","total":4,"running":false,"problem":null,"practice":true}');
INSERT INTO "lookUps" SELECT * FROM jsonb_populate_record(NULL::"lookUps", '{"id":"sample","gameId":"0hpa3hyndj4ka5e5t","checkId":"x","playerId":"x","state":"queued","problem":null}');
INSERT INTO "textDesks" SELECT * FROM jsonb_populate_record(NULL::"textDesks", '{"id":"sample","movedAt":null,"movedFromId":null,"held":[]}');
INSERT INTO "awaitedArrivals" SELECT * FROM jsonb_populate_record(NULL::"awaitedArrivals", '{"id":"0hpa3hzpecwrsdil2:0hpa3i1f4kw4cvnj0","gameId":"0hpa3hyndj4ka5e5t","staffId":"0hpa3hzpecwrsdil2","arrivalId":"0hpa3i1f4kw4cvnj0"}');
INSERT INTO "incidents" SELECT * FROM jsonb_populate_record(NULL::"incidents", '{"id":"0hpds9m21vctyyd5n","gameId":"0hpa3hyndj4ka5e5t","number":1,"kind":"help","status":"closed","playerId":"0hpdlyi527sbeuv5v","playerName":"Flo","checkpointId":null,"callerId":null,"phone":null,"text":"Fell","latest":null,"latitude":54.461234,"longitude":-3.09,"accuracyMetres":null,"openedAt":1798127276328,"soundedAt":1798127276328,"outcome":"Carried on","key":"k","practice":true}');
INSERT INTO "incidentEntries" SELECT * FROM jsonb_populate_record(NULL::"incidentEntries", '{"id":"0hpds9m246o5v8vzn","gameId":"0hpa3hyndj4ka5e5t","incidentId":"0hpds9m21vctyyd5n","at":1798127276328,"action":"raised","actor":"admin","detail":"Fell","textId":null}');
INSERT INTO "incidentEntries" SELECT * FROM jsonb_populate_record(NULL::"incidentEntries", '{"id":"0hpds9m24yhhxr2sf","gameId":"0hpa3hyndj4ka5e5t","incidentId":"0hpds9m21vctyyd5n","at":1798127276328,"action":"located","actor":"admin","detail":"54.46123, -3.09000","textId":null}');
INSERT INTO "incidentEntries" SELECT * FROM jsonb_populate_record(NULL::"incidentEntries", '{"id":"0hpds9m25q8yfc9yy","gameId":"0hpa3hyndj4ka5e5t","incidentId":"0hpds9m21vctyyd5n","at":1798127276328,"action":"not_alerted","actor":null,"detail":"This game has none.","textId":null}');
INSERT INTO "incidentEntries" SELECT * FROM jsonb_populate_record(NULL::"incidentEntries", '{"id":"0hpds9m28tcj81jli","gameId":"0hpa3hyndj4ka5e5t","incidentId":"0hpds9m21vctyyd5n","at":1798127276338,"action":"closed","actor":"admin","detail":"Carried on","textId":null}');
INSERT INTO "safetyContacts" SELECT * FROM jsonb_populate_record(NULL::"safetyContacts", '{"id":"0hpds9m2acwx6nt43","gameId":"0hpa3hyndj4ka5e5t","name":"First aid","phone":"+447700900950","overdue":false}');
INSERT INTO "unknownBibs" SELECT * FROM jsonb_populate_record(NULL::"unknownBibs", '{"arrivedAt":1797838271875,"receivedAt":1798136338609,"entry":"backdated","staffId":"0hpa3hz367cg9r5jk","reason":"offline","id":"0hpdwfhi53kkr4cn2","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","bib":"99","bibKey":"99","key":"k","open":true}');
INSERT INTO "corrections" SELECT * FROM jsonb_populate_record(NULL::"corrections", '{"id":"0hpdwfhj6wqao0rla","gameId":"0hpa3hyndj4ka5e5t","kind":"shift","at":1798136338650,"staffId":"0hpa3hz367cg9r5jk","summary":"2 times at Ford made 0:00:01 earlier, from Mon 21 Dec, 07:31:11, until Mon 21 Dec, 07:31:11","reason":"Fast watch","undone":true,"arrivals":[{"id":"0hpa3i09l7kqpcelf","was":{"id":"0hpa3i09l7kqpcelf","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","playerId":"0hpa3hznfdci88q21","status":"confirmed","lane":"confirmed","delivery":"web","arrivedAt":1797838271875,"receivedAt":1797838271875,"confirmedAt":1797838272152,"via":"web","reason":null,"entry":"live","staffId":"0hpa3hz367cg9r5jk","browser":"FL1xrQUmxPj4N0sH27Z9mW","ruling":null,"distanceMetres":null,"wrongAnswers":null,"practice":true,"repeats":[],"visitNumber":1,"superseded":false,"routeId":null,"verificationId":null,"sentAt":null,"expiresAt":null,"nextStepAt":null,"busyUntil":null,"problem":null,"textProblem":null},"left":{"playerId":"0hpa3hznfdci88q21","checkpointId":"0hpa3hynixkyypdrd","arrivedAt":1797838270875,"repeats":[],"via":"web","ruling":null}}],"unknownBibs":[{"id":"0hpdwfhi53kkr4cn2","was":{"arrivedAt":1797838271875,"receivedAt":1798136338609,"entry":"backdated","staffId":"0hpa3hz367cg9r5jk","reason":"offline","id":"0hpdwfhi53kkr4cn2","gameId":"0hpa3hyndj4ka5e5t","checkpointId":"0hpa3hynixkyypdrd","bib":"99","bibKey":"99","key":"k","open":true},"leftAt":1797838270875}],"lines":[],"bibs":[]}');
INSERT INTO "corrections" SELECT * FROM jsonb_populate_record(NULL::"corrections", '{"id":"0hpdwfhjhpk57k5zk","gameId":"0hpa3hyndj4ka5e5t","kind":"swap","at":1798136338671,"staffId":"0hpa3hz367cg9r5jk","summary":"Swapped the bibs of Flo (22) and Ed (21)","reason":null,"undone":false,"arrivals":[],"unknownBibs":[],"lines":[],"bibs":[{"playerId":"0hpdlyi527sbeuv5v","was":"22","left":"21"},{"playerId":"0hpdlyi4zwgsjg308","was":"21","left":"22"}]}');
INSERT INTO "trusts" SELECT * FROM jsonb_populate_record(NULL::"trusts", '{"id":"0hpe09q9i9smk6ibe","gameId":"0hpa3hyndj4ka5e5t","phone":"+447700900001","browser":"FL1xrQUmxPj4N0sH27Z9mW","at":1798144697655,"practice":true}');
INSERT INTO "claims" SELECT * FROM jsonb_populate_record(NULL::"claims", '{"id":"0hpe09q9j1kkvy660","gameId":"0hpa3hyndj4ka5e5t","phone":"+447700900002","browser":"FL1xrQUmxPj4N0sH27Z9mW","spent":["claim:n"],"at":1798144697655,"askedAt":1798144697655,"expiresAt":1798146497655,"press":{"checkpointId":"0hpa3hynixkyypdrd","postKey":"fsqxvwtwmptgbmvbzchn","answer":"Emile","distanceMetres":3},"entry":null,"practice":true}');
INSERT INTO "claims" SELECT * FROM jsonb_populate_record(NULL::"claims", '{"id":"0hpe09q9jtcrbixl7","gameId":"0hpa3hyndj4ka5e5t","phone":"+447700900030","browser":"FL1xrQUmxPj4N0sH27Z9mW","spent":["claim:n"],"at":1798144697655,"askedAt":1798144697655,"expiresAt":1798146497655,"press":null,"entry":{"name":"Gus","team":"Owls","locale":null,"routeId":null,"class":null,"emergencyName":null,"emergencyPhone":null},"practice":true}');
COMMIT;
