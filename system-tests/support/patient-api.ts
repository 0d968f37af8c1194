import { expect } from "@playwright/test";
import { Api } from "./api";
import type { NewObject, ShowObject } from "./model";

/**
 * Gives a new object only once trigger-service knows it. A tap waits 250 ms for that and is then rightly refused, so
 * without this every test that taps would also be a test of the machine's speed.
 */
export class PatientApi extends Api {
  override async createObject(showId: string, object: NewObject): Promise<ShowObject> {
    const created = await super.createObject(showId, object);
    // Events keep their order, and asking after a later show leaves nothing in a history.
    const later = await this.createShow();
    await expect.poll(async () => (await this.send("GET", `/consoles/status?showId=${later.id}`)).status).toBe(200);
    await this.delete(`/shows/${later.id}`);
    return created;
  }
}
