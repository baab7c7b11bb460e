-- "PInv"
PRAGMA application_id = 1346989686;
PRAGMA user_version = 1;

CREATE TABLE audit (
  created_at TEXT NOT NULL, folder TEXT NOT NULL, not_checked TEXT NOT NULL, failed INTEGER NOT NULL
);
CREATE TABLE machines (
  id INTEGER PRIMARY KEY, name TEXT NOT NULL, os TEXT NOT NULL, cpu TEXT NOT NULL,
  headline TEXT NOT NULL
);
CREATE TABLE sessions (
  id INTEGER PRIMARY KEY, path TEXT NOT NULL, daw TEXT NOT NULL, application TEXT NOT NULL,
  daw_version TEXT, saved_at TEXT, kind TEXT NOT NULL, backup INTEGER NOT NULL, read TEXT NOT NULL,
  ignored TEXT, date_source TEXT NOT NULL, version_of TEXT, left_out INTEGER NOT NULL
);
CREATE TABLE plugins (
  id INTEGER PRIMARY KEY, format TEXT NOT NULL, uid TEXT, name TEXT NOT NULL, vendor TEXT,
  last_used TEXT, ignored TEXT
);
CREATE TABLE instances (
  session INTEGER NOT NULL REFERENCES sessions, plugin INTEGER NOT NULL REFERENCES plugins,
  track TEXT, bypassed INTEGER NOT NULL, content TEXT, hosted_by TEXT,
  namesake INTEGER, stage TEXT NOT NULL
);
CREATE TABLE installed (
  id INTEGER PRIMARY KEY, machine INTEGER NOT NULL REFERENCES machines, format TEXT NOT NULL,
  uid TEXT, name TEXT NOT NULL, vendor TEXT, version TEXT, cpus TEXT NOT NULL, path TEXT,
  size INTEGER, usage TEXT NOT NULL, duplicate INTEGER NOT NULL, cannot_load TEXT, kept TEXT
);
CREATE TABLE verdicts (
  machine INTEGER NOT NULL REFERENCES machines, session INTEGER NOT NULL REFERENCES sessions,
  verdict TEXT NOT NULL, outcome TEXT NOT NULL, daw_check TEXT NOT NULL, media_read TEXT NOT NULL,
  PRIMARY KEY (machine, session)
);
CREATE TABLE matches (
  machine INTEGER NOT NULL REFERENCES machines, session INTEGER NOT NULL REFERENCES sessions,
  plugin INTEGER NOT NULL REFERENCES plugins, status TEXT NOT NULL, tier TEXT, reason TEXT NOT NULL,
  bridged INTEGER NOT NULL, installed INTEGER REFERENCES installed,
  PRIMARY KEY (machine, session, plugin)
);
CREATE TABLE plan (
  machine INTEGER NOT NULL REFERENCES machines, step INTEGER NOT NULL,
  plugin INTEGER NOT NULL REFERENCES plugins, advice TEXT NOT NULL, unblocks INTEGER NOT NULL,
  ready_after INTEGER NOT NULL, open_after INTEGER NOT NULL, url TEXT, installer TEXT,
  installable INTEGER NOT NULL, changes_sound INTEGER NOT NULL
);
CREATE TABLE licences (
  machine INTEGER NOT NULL REFERENCES machines, vendor TEXT NOT NULL, manager TEXT NOT NULL
);
CREATE TABLE problems (
  machine INTEGER NOT NULL REFERENCES machines, path TEXT NOT NULL, cause TEXT NOT NULL
);
CREATE TABLE notes (
  machine INTEGER NOT NULL REFERENCES machines, kind TEXT NOT NULL, text TEXT NOT NULL
);
CREATE TABLE reasons (
  machine INTEGER NOT NULL REFERENCES machines, session INTEGER NOT NULL REFERENCES sessions,
  reason TEXT NOT NULL, text TEXT NOT NULL
);
CREATE TABLE media (
  machine INTEGER NOT NULL REFERENCES machines, session INTEGER NOT NULL REFERENCES sessions,
  name TEXT NOT NULL, path TEXT NOT NULL, kind TEXT NOT NULL, role TEXT NOT NULL,
  origin TEXT NOT NULL, status TEXT NOT NULL, finding TEXT NOT NULL, found_at TEXT, size INTEGER,
  outside INTEGER NOT NULL, pack TEXT, loaded_by TEXT
);
CREATE TABLE places (
  machine INTEGER NOT NULL REFERENCES machines, kind TEXT NOT NULL, name TEXT NOT NULL,
  remark TEXT NOT NULL, files INTEGER NOT NULL, size INTEGER, songs INTEGER NOT NULL
);
CREATE TABLE daw_plan (
  machine INTEGER NOT NULL REFERENCES machines, daw TEXT NOT NULL, application TEXT NOT NULL,
  version TEXT, status TEXT NOT NULL, basis TEXT NOT NULL, advice TEXT NOT NULL,
  songs INTEGER NOT NULL
);
CREATE TABLE losses (
  machine INTEGER NOT NULL REFERENCES machines, session INTEGER NOT NULL REFERENCES sessions,
  effect TEXT NOT NULL, tracks TEXT NOT NULL
);
