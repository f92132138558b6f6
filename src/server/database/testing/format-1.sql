-- A database of format version 1, with every kind of event, left by a server that was killed while a run played.
-- Every later version must open it, so this file never changes.

create schema "timegrain";

create table "timegrain"."format" (
  "version" integer not null
);

create table "timegrain"."plans" (
  "id" uuid not null,
  "created_at" timestamptz not null,
  "name" text not null,
  "deleted" boolean default 'false',
  primary key ("id")
);

create table "timegrain"."datasets" (
  "id" uuid not null,
  "name" text not null,
  "record_count" integer not null,
  "earliest" timestamptz,
  "latest" timestamptz,
  "created_at" timestamptz not null,
  primary key ("id")
);

create table "timegrain"."dataset_times" (
  "dataset_id" uuid not null,
  "records_before" integer not null,
  "first_ms" double precision not null,
  "times" text not null,
  primary key ("dataset_id", "first_ms", "records_before")
);

create table "timegrain"."playback_lease" (
  "id" boolean not null,
  "expires_ns" bigint not null,
  "downtime_ns" bigint not null,
  primary key ("id")
);

create table "timegrain"."intervals" (
  "id" uuid not null,
  "created_at" timestamptz not null,
  "run_id" uuid not null,
  "position" bigint not null,
  "key" bigint not null,
  "label" text not null,
  "begins_at" timestamptz not null,
  "ends_at" timestamptz not null,
  "next_at" timestamptz not null,
  "status" text not null,
  "record_count" integer,
  primary key ("id"),
  unique ("run_id", "position")
);

create table "timegrain"."plan_events" (
  "id" uuid not null,
  "sequence" integer not null,
  "event_type" varchar not null,
  "event" jsonb not null,
  "context" jsonb,
  "recorded_at" timestamptz not null,
  unique ("id", "sequence"),
  foreign key ("id") references "timegrain"."plans" ("id")
);

create table "timegrain"."runs" (
  "id" uuid not null,
  "created_at" timestamptz not null,
  "status" text not null,
  "dataset_id" uuid,
  "deleted" boolean default 'false',
  primary key ("id"),
  foreign key ("dataset_id") references "timegrain"."datasets" ("id")
);

create table "timegrain"."interval_events" (
  "id" uuid not null,
  "sequence" integer not null,
  "event_type" varchar not null,
  "event" jsonb not null,
  "context" jsonb,
  "recorded_at" timestamptz not null,
  unique ("id", "sequence"),
  foreign key ("id") references "timegrain"."intervals" ("id")
);

create table "timegrain"."run_events" (
  "id" uuid not null,
  "sequence" integer not null,
  "event_type" varchar not null,
  "event" jsonb not null,
  "context" jsonb,
  "recorded_at" timestamptz not null,
  unique ("id", "sequence"),
  foreign key ("id") references "timegrain"."runs" ("id")
);

create table "timegrain"."run_progress" (
  "run_id" uuid not null,
  "stored" integer not null,
  "due_at" timestamptz,
  primary key ("run_id"),
  foreign key ("run_id") references "timegrain"."runs" ("id")
);

create index "run_progress_due_at" on "timegrain"."run_progress" ("due_at");

insert into timegrain.format values
  ('1');

insert into timegrain.plans values
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '2025-01-01 12:00:00+00', 'Clock change', 'f');

insert into timegrain.plan_events values
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '1', 'saved', '{"name": "Autumn", "plan": {"end": "now", "begin": "now-7d/d"}, "type": "saved"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '2', 'renamed', '{"name": "Clock change", "type": "renamed"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '3', 'edited', '{"plan": {"end": "2024-10-28T12:00", "zone": "Europe/Berlin", "begin": "2024-10-26"}, "type": "edited"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '4', 'deleted', '{"type": "deleted"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c40-7305-a4e0-65d25891b66d', '5', 'restored', '{"type": "restored"}', null, '2025-01-01 12:00:00+00');

insert into timegrain.datasets values
  ('01a29762-1c73-721e-92d0-f51e8dbf7949', 'orders.csv', '3', '2024-10-26 08:00:00+00', '2024-10-27 22:30:00+00', '2025-01-01 12:00:00+00');

insert into timegrain.dataset_times values
  ('01a29762-1c73-721e-92d0-f51e8dbf7949', '0', '1729929600000', 'AADAbX0seUIAAHB+rSx5QgAApJsBLXlC');

insert into timegrain.runs values
  ('01a29762-1c7e-7689-825a-43bfcba73904', '2025-01-01 12:00:00+00', 'finished', null, 't'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '2025-01-01 12:00:00+00', 'playing', '01a29762-1c73-721e-92d0-f51e8dbf7949', 'f');

insert into timegrain.run_events values
  ('01a29762-1c7e-7689-825a-43bfcba73904', '1', 'started', '{"now": "2025-01-01T12:00:00.000Z", "plan": {"end": "2024-10-28T11:00:00Z", "zone": "Europe/Berlin", "begin": "2024-10-25T22:00:00Z"}, "type": "started", "uptime": "2025-01-01T12:00:00.000Z", "start_at": "2025-01-01T12:00:00.000Z", "dataset_id": null, "requested_plan": {"end": "2024-10-28T12:00", "zone": "Europe/Berlin", "begin": "2024-10-26"}, "tick_interval_ms": 1, "tick_duration_secs": 1, "transform_to_realtime": true}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c7e-7689-825a-43bfcba73904', '2', 'caught_up', '{"now": "2025-01-01T12:00:00.000Z", "type": "caught_up", "uptime": "2025-01-01T12:00:00.000Z"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c7e-7689-825a-43bfcba73904', '3', 'finished', '{"now": "2025-01-01T12:00:00.000Z", "type": "finished", "uptime": "2025-01-01T12:00:00.000Z"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c7e-7689-825a-43bfcba73904', '4', 'deleted', '{"type": "deleted"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '1', 'started', '{"now": "2024-10-25T22:00:00.000Z", "plan": {"end": "2024-10-28T11:00:00Z", "zone": "Europe/Berlin", "begin": "2024-10-25T22:00:00Z"}, "type": "started", "uptime": "2025-01-01T12:00:00.000Z", "start_at": "2024-10-25T22:00:00.000Z", "dataset_id": "01a29762-1c73-721e-92d0-f51e8dbf7949", "requested_plan": {"end": "2024-10-28T12:00", "zone": "Europe/Berlin", "begin": "2024-10-26"}, "tick_interval_ms": 1000, "tick_duration_secs": 60, "transform_to_realtime": false}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '2', 'paused', '{"now": "2024-10-25T22:00:00.000Z", "type": "paused", "uptime": "2025-01-01T12:00:00.000Z"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '3', 'stepped', '{"now": "2024-10-26T22:00:00.000Z", "type": "stepped", "uptime": "2025-01-01T12:00:00.000Z"}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '4', 'speed_changed', '{"now": "2024-10-26T22:00:00.000Z", "type": "speed_changed", "uptime": "2025-01-01T12:00:00.000Z", "tick_interval_ms": 10, "tick_duration_secs": 3600}', null, '2025-01-01 12:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '5', 'resumed', '{"now": "2024-10-26T22:00:00.000Z", "type": "resumed", "uptime": "2025-01-01T12:00:00.000Z"}', null, '2025-01-01 12:00:00+00');

insert into timegrain.run_progress values
  ('01a29762-1c9e-77d8-a66a-bfebb895b6b3', '2', '2025-01-01 12:00:00.25+00');

insert into timegrain.playback_lease values
  ('t', '1735732801500000000', '0');

insert into timegrain.intervals values
  ('01a29762-1c9e-77d8-a66a-bf0000000000', '2024-10-25 22:00:00+00', '01a29762-1c9e-77d8-a66a-bfebb895b6b3', '0', '20241026', '2024-10-26', '2024-10-25 22:00:00+00', '2024-10-26 21:59:59.999+00', '2024-10-26 22:00:00+00', 'closed', '1'),
  ('01a29762-1c9e-77d8-a66a-bf0000000001', '2024-10-26 22:00:00+00', '01a29762-1c9e-77d8-a66a-bfebb895b6b3', '1', '20241027', '2024-10-27', '2024-10-26 22:00:00+00', '2024-10-27 22:59:59.999+00', '2024-10-27 23:00:00+00', 'open', null);

insert into timegrain.interval_events values
  ('01a29762-1c9e-77d8-a66a-bf0000000000', '1', 'opened', '{"key": 20241026, "type": "opened", "label": "2024-10-26", "ends_at": "2024-10-26T21:59:59.999Z", "next_at": "2024-10-26T22:00:00.000Z", "position": 0, "begins_at": "2024-10-25T22:00:00.000Z"}', null, '2024-10-25 22:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bf0000000000', '2', 'closed', '{"type": "closed", "record_count": 1}', null, '2024-10-26 22:00:00+00'),
  ('01a29762-1c9e-77d8-a66a-bf0000000001', '1', 'opened', '{"key": 20241027, "type": "opened", "label": "2024-10-27", "ends_at": "2024-10-27T22:59:59.999Z", "next_at": "2024-10-27T23:00:00.000Z", "position": 1, "begins_at": "2024-10-26T22:00:00.000Z"}', null, '2024-10-26 22:00:00+00');
