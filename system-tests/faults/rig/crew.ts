import type { Api } from "../../support/api";
import { Random } from "../../support/random";
import { Electrician } from "./electrician";
import { Locksmith } from "./locksmith";
import { makeRepertoire, Player } from "./player";
import { Programmer } from "./programmer";
import type { Rig } from "./rig";

/** Something that is done over and over, with a pause of up to `pauseMs` between. */
export interface Routine {
  act: () => unknown;
  pauseMs: number;
  random: Random;
}

/** Everyone who works on the rig. Each has chance of their own, so that the seed fixes their choices. */
export async function hireCrew(api: Api, rig: Rig, seed: number): Promise<Routine[]> {
  let seeds = seed;
  const chance = () => new Random(seeds++);
  const every = (pauseMs: number, act: () => unknown): Routine => ({ act, pauseMs, random: chance() });
  const connect = async (limits = {}) => rig.connect((await api.addDevice({ role: "operator", ...limits })).api);

  const electrician = await Electrician.begin(rig, chance());
  const [[house = ""], [effects = ""]] = electrician.families;
  const repertoire = await makeRepertoire(rig, house, effects);
  const players = [await connect(), await connect()].map((line) => new Player(rig, line, repertoire, chance()));
  const { id: boardId } = await rig.writer.make(() => ["POST", "/boards", { showId: rig.showId, name: "Panel" }]);
  const panel = { boardId, line: await connect({ showId: rig.showId, boardIds: [boardId] }) };
  const programmer = new Programmer(rig, await connect(), panel, electrician, chance());
  const locksmith = new Locksmith(rig);
  const memory = chance();
  return [
    ...players.map((player) => every(2000, () => player.act())),
    every(1500, () => electrician.act()),
    every(800, () => programmer.act()),
    every(400, () => programmer.lookBack(memory)),
    every(3000, () => locksmith.act()),
  ];
}
