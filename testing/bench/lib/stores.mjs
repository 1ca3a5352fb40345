// Storekey's two SQL stores: the settings that select each, and a way to it that bypasses Storekey.
import { chownSync, cpSync, mkdirSync } from "node:fs";
import { scratch } from "./places.mjs";
import { freePort, run, start } from "./processes.mjs";

export function embeddedStore(folderName = "embedded") {
  const folder = `${scratch}/${folderName}`;
  const sql = (...statements) =>
    run("sqlite3", ["-bail", "-cmd", ".timeout 10000", `${folder}/storekey.db`, ...statements]);
  return {
    name: "embedded",
    folder,
    settings: { STOREKEY_DATA_DIR: folder },
    sql,
    copy: (name) => {
      const copy = embeddedStore(name);
      cpSync(folder, copy.folder, { recursive: true });
      return copy;
    },
    importCsv: (file, table, create, insert) =>
      sql(
        "PRAGMA cache_size = -1000000",
        create,
        `.import --csv --schema temp ${file} ${table}`,
        insert,
        "PRAGMA wal_checkpoint(TRUNCATE)",
      ),
  };
}

/** A new cluster with PostgreSQL's own defaults, so every commit is synced. */
export async function postgresStore() {
  const bin = await run("pg_config", ["--bindir"]);
  const folder = `${scratch}/postgres`;
  mkdirSync(folder);
  const owner = { cwd: folder, ...(await unprivileged()) };
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  await run(`${bin}/initdb`, ["--auth=trust", "--username=bench", "--encoding=UTF8", "--no-locale", folder], owner);

  const port = await freePort();
  const store = databaseOn(port, "postgres");
  await start("postgres", `${bin}/postgres`, ["-D", folder, "-h", "127.0.0.1", "-p", port, "-k", ""], {
    ...owner,
    probe: () => store.sql("SELECT 1"),
    stopSignal: "SIGINT",
  });
  return { ...store, version: (await store.sql("SHOW server_version")).split(" ")[0] };
}

function databaseOn(port, database) {
  const databaseAt = (port) => `postgresql://127.0.0.1:${port}/${database}?user=bench`;
  const settingsAt = (port) => ({
    STOREKEY_STORE: "postgres",
    STOREKEY_DATABASE_URL: `jdbc:${databaseAt(port)}`,
    STOREKEY_KEY_FILE: `${scratch}/postgres-keys.json`,
  });
  const sql = (...statements) =>
    run("psql", [databaseAt(port), "-XAtq", "-v", "ON_ERROR_STOP=1", ...statements.flatMap((each) => ["-c", each])]);
  return {
    name: "postgres",
    needsKeys: true,
    port,
    settings: settingsAt(port),
    settingsAt,
    sql,
    copy: (name) =>
      sql(`CREATE DATABASE ${name} TEMPLATE ${database} STRATEGY file_copy`).then(() => databaseOn(port, name)),
    importCsv: (file, table, create, insert) =>
      sql(create, `\\copy ${table} FROM '${file}' CSV`, insert, "VACUUM ANALYZE", "CHECKPOINT"),
  };
}

/** PostgreSQL refuses to run as root. */
async function unprivileged() {
  if (process.getuid() !== 0) return {};
  return { uid: Number(await run("id", ["-u", "nobody"])), gid: Number(await run("id", ["-g", "nobody"])) };
}
