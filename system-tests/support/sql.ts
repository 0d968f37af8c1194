import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import type { Installation } from "./installation";

const PORT_LINE = 3;

/** Runs a statement in one service's database, behind its back, and gives the number of rows. */
export async function sql(installation: Installation, database: string, statement: string): Promise<number | null> {
  const read = (path: string) => readFileSync(join(installation.root, installation.dir, path), "utf8");
  const client = new pg.Client({
    host: "127.0.0.1",
    port: Number(read("postgres/data/postmaster.pid").split("\n")[PORT_LINE]),
    user: "postgres",
    password: JSON.parse(read("secrets.json")).postgresPassword,
    database,
  });
  await client.connect();
  try {
    return (await client.query(statement)).rowCount;
  } finally {
    await client.end();
  }
}
