/** Incidents, safety contacts, emergency contacts and positions. */
export const SAFETY = `
ALTER TABLE "games"
  ADD "publicMap" boolean NOT NULL DEFAULT false, ADD "graceMinutes" bigint NOT NULL DEFAULT 10;
ALTER TABLE "games" ALTER "publicMap" DROP DEFAULT, ALTER "graceMinutes" DROP DEFAULT;

ALTER TABLE "checkpoints" ADD "latitude" double precision, ADD "longitude" double precision;

ALTER TABLE "players"
  ADD "emergencyName" text COLLATE "C", ADD "emergencyPhone" text COLLATE "C", ADD "notes" text COLLATE "C";

CREATE TABLE "incidents" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "number" bigint NOT NULL,
  "kind" text COLLATE "C" NOT NULL, "status" text COLLATE "C" NOT NULL, "playerId" text COLLATE "C",
  "playerName" text COLLATE "C", "checkpointId" text COLLATE "C", "callerId" text COLLATE "C",
  "phone" text COLLATE "C", "text" text COLLATE "C" NOT NULL, "latest" text COLLATE "C",
  "latitude" double precision, "longitude" double precision, "accuracyMetres" bigint,
  "openedAt" bigint NOT NULL, "soundedAt" bigint NOT NULL, "outcome" text COLLATE "C",
  "key" text COLLATE "C", "practice" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "number") DEFERRABLE INITIALLY DEFERRED,
  UNIQUE ("gameId", "key") DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "incidents" ("gameId", "id");
CREATE INDEX ON "incidents" ("status", "id");
CREATE INDEX ON "incidents" ("playerId", "id");
CREATE INDEX ON "incidents" ("callerId", "id");
CREATE INDEX ON "incidents" ("phone", "id");

CREATE TABLE "incidentEntries" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "incidentId" text COLLATE "C" NOT NULL,
  "at" bigint NOT NULL, "action" text COLLATE "C" NOT NULL, "actor" text COLLATE "C",
  "detail" text COLLATE "C", "textId" text COLLATE "C", PRIMARY KEY ("id"),
  FOREIGN KEY ("incidentId") REFERENCES "incidents" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "incidentEntries" ("gameId", "id");
CREATE INDEX ON "incidentEntries" ("incidentId", "id");

CREATE TABLE "safetyContacts" (
  "id" text COLLATE "C" NOT NULL, "gameId" text COLLATE "C" NOT NULL, "name" text COLLATE "C" NOT NULL,
  "phone" text COLLATE "C" NOT NULL, "overdue" boolean NOT NULL, PRIMARY KEY ("id"),
  UNIQUE ("gameId", "phone") DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("gameId") REFERENCES "games" DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON "safetyContacts" ("phone", "id");
`;
