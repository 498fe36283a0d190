/** The tables of format version 1. */
export const FIRST_TABLES = `
CREATE TABLE "settings" (
  "id" text COLLATE "C" NOT NULL, "value" text COLLATE "C" NOT NULL, PRIMARY KEY ("id")
);
CREATE TABLE "limits" (
  "id" text COLLATE "C" NOT NULL, "count" bigint NOT NULL, "expiresAt" bigint NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "limits" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "outbox" (
  "id" text COLLATE "C" NOT NULL, "kind" text COLLATE "C" NOT NULL, "subjectId" text COLLATE "C" NOT NULL,
  "dueAt" bigint NOT NULL, "leased" boolean NOT NULL, "attempts" bigint NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "outbox" ("kind", "dueAt" NULLS FIRST, "id");
CREATE INDEX ON "outbox" ("dueAt" NULLS FIRST, "id");
CREATE TABLE "staff" (
  "id" text COLLATE "C" NOT NULL, "username" text COLLATE "C" NOT NULL, "role" text COLLATE "C" NOT NULL,
  "passwordHash" text COLLATE "C", "phone" text COLLATE "C", "checkpointIds" jsonb NOT NULL,
  "deskId" text COLLATE "C", PRIMARY KEY ("id"), UNIQUE ("username") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("phone") DEFERRABLE INITIALLY DEFERRED
);
CREATE TABLE "sessions" (
  "id" text COLLATE "C" NOT NULL, "staffId" text COLLATE "C" NOT NULL, "kind" text COLLATE "C" NOT NULL,
  "csrf" text COLLATE "C" NOT NULL, "deskId" text COLLATE "C", "userAgent" text COLLATE "C" NOT NULL,
  "createdAt" bigint NOT NULL, "expiresAt" bigint NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "sessions" ("staffId", "id");
CREATE INDEX ON "sessions" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "attempts" (
  "id" text COLLATE "C" NOT NULL, "goal" text COLLATE "C" NOT NULL, "identifier" text COLLATE "C" NOT NULL,
  "staffId" text COLLATE "C", "phone" text COLLATE "C", "proven" boolean NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL, "channel" text COLLATE "C" NOT NULL, "wrongTries" bigint NOT NULL,
  "expiresAt" bigint NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "attempts" ("staffId", "id");
CREATE INDEX ON "attempts" ("phone", "id");
CREATE INDEX ON "attempts" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "invitations" (
  "id" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL, "role" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C", "staffId" text COLLATE "C", "inviterId" text COLLATE "C" NOT NULL,
  "inviteCode" text COLLATE "C" NOT NULL, "linkKey" text COLLATE "C" NOT NULL, "accepted" jsonb,
  "expiresAt" bigint NOT NULL, PRIMARY KEY ("id"), UNIQUE ("phone") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("linkKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "invitations" ("expiresAt" NULLS FIRST, "id");
CREATE TABLE "recoveryCodes" (
  "id" text COLLATE "C" NOT NULL, "staffId" text COLLATE "C" NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "recoveryCodes" ("staffId", "id");
CREATE TABLE "games" (
  "id" text COLLATE "C" NOT NULL, "name" text COLLATE "C" NOT NULL, "timeZone" text COLLATE "C" NOT NULL,
  "country" text COLLATE "C" NOT NULL, "startsAt" bigint, "order" text COLLATE "C" NOT NULL,
  "teamRule" text COLLATE "C" NOT NULL, "finishedAt" bigint, "publicKey" text COLLATE "C",
  "initialsOnly" boolean NOT NULL, "locale" text COLLATE "C", "brand" text COLLATE "C",
  "templateId" text COLLATE "C", "voiceFallback" boolean NOT NULL, "cap" bigint, PRIMARY KEY ("id"),
  UNIQUE ("publicKey") DEFERRABLE INITIALLY DEFERRED
);
CREATE TABLE "checkpoints" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "position" bigint NOT NULL,
  "name" text COLLATE "C" NOT NULL, "points" bigint NOT NULL, "required" boolean NOT NULL,
  "opensAt" bigint, "closesAt" bigint, "minMinutes" bigint, "maxMinutes" bigint, "clue" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "checkpoints" ("gameId", "position" NULLS FIRST, "id");
CREATE TABLE "players" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "name" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C", "bib" text COLLATE "C", "team" text COLLATE "C", "locale" text COLLATE "C",
  "delivery" text COLLATE "C" NOT NULL, "linkKey" text COLLATE "C" NOT NULL, "withdrawn" boolean NOT NULL,
  "withdrawnAt" bigint, "bibKey" text COLLATE "C", "teamKey" text COLLATE "C",
  "sortKey" text COLLATE "C" NOT NULL, "searchText" text COLLATE "C" NOT NULL, PRIMARY KEY ("id"),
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
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "at" bigint NOT NULL,
  PRIMARY KEY ("id")
);
CREATE INDEX ON "deskContacts" ("gameId", "id");
CREATE TABLE "arrivals" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL,
  "checkpointId" text COLLATE "C" NOT NULL, "playerId" text COLLATE "C" NOT NULL,
  "status" text COLLATE "C" NOT NULL, "lane" text COLLATE "C" NOT NULL,
  "delivery" text COLLATE "C" NOT NULL, "arrivedAt" bigint NOT NULL, "receivedAt" bigint NOT NULL,
  "confirmedAt" bigint, "via" text COLLATE "C", "reason" text COLLATE "C",
  "entry" text COLLATE "C" NOT NULL, "staffId" text COLLATE "C", "browser" text COLLATE "C",
  "ruling" text COLLATE "C", "practice" boolean NOT NULL, "verificationId" text COLLATE "C",
  "sentAt" bigint, "expiresAt" bigint, "nextStepAt" bigint, "busyUntil" bigint, "problem" text COLLATE "C",
  "textProblem" text COLLATE "C", PRIMARY KEY ("id"),
  UNIQUE ("checkpointId", "playerId") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "arrivals" ("gameId", "id");
CREATE INDEX ON "arrivals" ("playerId", "id");
CREATE INDEX ON "arrivals" ("checkpointId", "lane", "arrivedAt" NULLS FIRST, "id");
CREATE TABLE "tapReceipts" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "arrival" jsonb NOT NULL,
  "answer" text COLLATE "C", PRIMARY KEY ("id")
);
CREATE INDEX ON "tapReceipts" ("gameId", "id");
CREATE TABLE "activity" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C", "at" bigint NOT NULL,
  "action" text COLLATE "C" NOT NULL, "actor" text COLLATE "C" NOT NULL, "playerId" text COLLATE "C",
  "playerName" text COLLATE "C", "checkpointId" text COLLATE "C", "checkpointName" text COLLATE "C",
  "detail" text COLLATE "C", PRIMARY KEY ("id")
);
CREATE INDEX ON "activity" ("gameId", "id");
CREATE INDEX ON "activity" ("playerId", "id");
CREATE INDEX ON "activity" ("checkpointId", "id");
CREATE TABLE "verifications" (
  "id" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL, "purpose" text COLLATE "C" NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C", "state" text COLLATE "C" NOT NULL,
  "steps" jsonb NOT NULL, "stepSeconds" bigint NOT NULL, "brand" text COLLATE "C" NOT NULL,
  "locale" text COLLATE "C", "templateId" text COLLATE "C", "droppedTemplateId" text COLLATE "C",
  "requestId" text COLLATE "C", "requestedAt" bigint NOT NULL, "sentAt" bigint, "expiresAt" bigint,
  "nextStepAt" bigint, "checkUrl" text COLLATE "C", "silentBrowser" text COLLATE "C",
  "fallback" text COLLATE "C", "unansweredAt" bigint, "problem" text COLLATE "C", "busyUntil" bigint,
  "wrongTries" bigint NOT NULL, "strangerTries" bigint NOT NULL, "lostCheckVia" text COLLATE "C",
  "lostCheckBrowser" text COLLATE "C", "practice" boolean NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "verifications" ("phone", "id");
CREATE INDEX ON "verifications" ("requestId", "id");
CREATE INDEX ON "verifications" ("gameId", "id");
CREATE INDEX ON "verifications" ("state", "expiresAt" NULLS FIRST, "id");
CREATE TABLE "texts" (
  "id" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL, "body" text COLLATE "C" NOT NULL,
  "kind" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C", "playerId" text COLLATE "C",
  "subjectId" text COLLATE "C", "delivery" text COLLATE "C", "status" text COLLATE "C" NOT NULL,
  "problem" text COLLATE "C", "messageId" text COLLATE "C", "createdAt" bigint NOT NULL,
  "practice" boolean NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "texts" ("phone", "id");
CREATE INDEX ON "texts" ("gameId", "id");
CREATE INDEX ON "texts" ("gameId", "status", "id");
CREATE INDEX ON "texts" ("subjectId", "status", "id");
CREATE INDEX ON "texts" ("messageId", "id");
CREATE TABLE "replies" (
  "id" text COLLATE "C" NOT NULL, "messageId" text COLLATE "C" NOT NULL, "phone" text COLLATE "C" NOT NULL,
  "body" text COLLATE "C" NOT NULL, "sentAt" bigint NOT NULL, "receivedAt" bigint NOT NULL,
  "partRef" text COLLATE "C", "part" bigint NOT NULL, "parts" bigint NOT NULL,
  "state" text COLLATE "C" NOT NULL, "problem" text COLLATE "C", "gameId" text COLLATE "C",
  "playerId" text COLLATE "C", PRIMARY KEY ("id"), UNIQUE ("messageId") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "replies" ("phone", "id");
CREATE INDEX ON "replies" ("gameId", "id");
CREATE INDEX ON "replies" ("state", "id");
CREATE TABLE "announcements" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "key" text COLLATE "C" NOT NULL,
  "body" text COLLATE "C" NOT NULL, "audience" text COLLATE "C" NOT NULL, "recipients" bigint NOT NULL,
  "leftOut" jsonb NOT NULL, "sender" text COLLATE "C" NOT NULL, "createdAt" bigint NOT NULL,
  "calledOff" boolean NOT NULL, "practice" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "announcements" ("gameId", "id");
CREATE TABLE "batches" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL,
  "subjectId" text COLLATE "C" NOT NULL, "playerIds" jsonb NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "batches" ("subjectId", "id");
CREATE TABLE "charges" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "kind" text COLLATE "C" NOT NULL,
  "segments" bigint NOT NULL, "practice" boolean NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "charges" ("gameId", "practice", "id");
CREATE TABLE "knownNumbers" (
  "id" text COLLATE "C" NOT NULL, "stopped" boolean NOT NULL, "consentAt" bigint, "kind" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE TABLE "numberChecks" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "total" bigint NOT NULL,
  "running" boolean NOT NULL, "problem" text COLLATE "C", "practice" boolean NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "numberChecks" ("gameId", "id");
CREATE TABLE "lookUps" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "checkId" text COLLATE "C" NOT NULL,
  "playerId" text COLLATE "C" NOT NULL, "state" text COLLATE "C" NOT NULL, "problem" text COLLATE "C",
  PRIMARY KEY ("id")
);
CREATE INDEX ON "lookUps" ("gameId", "state", "id");
CREATE TABLE "textDesks" (
  "id" text COLLATE "C" NOT NULL, "movedAt" bigint, "movedFromId" text COLLATE "C", "held" jsonb NOT NULL,
  PRIMARY KEY ("id")
);
CREATE TABLE "awaitedArrivals" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "staffId" text COLLATE "C" NOT NULL,
  "arrivalId" text COLLATE "C" NOT NULL, PRIMARY KEY ("id")
);
CREATE INDEX ON "awaitedArrivals" ("staffId", "id");
CREATE INDEX ON "awaitedArrivals" ("gameId", "id");
ALTER TABLE "sessions" ADD FOREIGN KEY ("staffId") REFERENCES "staff" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "checkpoints" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "players" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("checkpointId") REFERENCES "checkpoints" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "arrivals" ADD FOREIGN KEY ("playerId") REFERENCES "players" DEFERRABLE INITIALLY DEFERRED;
`;
