import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { moved, ORIGIN } from "../geometry/camera";
import { finger } from "../testing/pointers";
import { PlayTool } from "./play-tool";
import type { Pointer } from "./pointer";

/** Tile "a" covers x 0 to 100 and tile "b" 100 to 200; the rest is empty. */
function surface() {
  const seen = { taps: [] as string[], pressed: [] as string[], camera: ORIGIN };
  const tool = new PlayTool({
    land: ({ at: { x } }) => {
      const itemId = ["a", "b"][Math.floor(x / 100)];
      return itemId ? { itemId, touch: { lift: () => seen.taps.push(itemId) } } : undefined;
    },
    moveCamera: (move) => {
      seen.camera = moved(seen.camera, { width: 200, height: 100 }, move);
    },
    showPressed: (tiles) => {
      seen.pressed = tiles;
    },
  });
  return { tool, seen };
}

describe("a finger in Play mode", () => {
  it("highlights on landing and fires once on lifting", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50));
    expect(seen).toMatchObject({ pressed: ["a"], taps: [] });
    tool.up(finger(1, 50, 50));
    tool.up(finger(1, 50, 50));
    expect(seen).toEqual({ pressed: [], taps: ["a"], camera: ORIGIN });
  });

  it("fires the tile it landed on, though it rolls onto the next", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 97, 50));
    tool.move(finger(1, 104, 50));
    tool.up(finger(1, 104, 50));
    expect(seen).toEqual({ pressed: [], taps: ["a"], camera: ORIGIN });
  });

  it("pans and fires nothing once it drags, even if it comes back", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50));
    tool.move(finger(1, 94, 50));
    expect(seen).toEqual({ pressed: [], taps: [], camera: { ...ORIGIN, panX: -1 } });
    tool.up(finger(1, 50, 50));
    expect(seen.taps).toEqual([]);
  });

  it("fires nothing on a flick that reports no move", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 10, 50));
    tool.up(finger(1, 90, 50));
    expect(seen.taps).toEqual([]);
  });

  it("fires nothing after a cancel", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50));
    tool.cancel();
    tool.up(finger(1, 50, 50));
    expect(seen).toMatchObject({ pressed: [], taps: [] });
  });

  it("fires nothing when it is only for panning", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50, { pans: true }));
    tool.up(finger(1, 50, 50));
    expect(seen.taps).toEqual([]);
  });
});

describe("several fingers in Play mode", () => {
  it("each fire their own tile", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50));
    tool.down(finger(2, 150, 50));
    expect(seen.pressed).toEqual(["a", "b"]);
    tool.up(finger(2, 150, 50));
    tool.up(finger(1, 50, 50));
    expect(seen.taps).toEqual(["b", "a"]);
  });

  it("zoom and fire nothing in a pinch, not even the one that stayed still", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 50, 50));
    tool.down(finger(2, 150, 50));
    tool.up(finger(2, 250, 50));
    tool.up(finger(1, 50, 50));
    expect(seen.camera.zoom).toBe(2);
    expect(seen.taps).toEqual([]);
  });

  it("fire nothing by landing during a pan", () => {
    const { tool, seen } = surface();
    tool.down(finger(1, 300, 50));
    tool.move(finger(1, 350, 50));
    tool.down(finger(2, 50, 50));
    tool.up(finger(2, 50, 50));
    expect(seen.taps).toEqual([]);
  });

  it("in any order fire only by lifting where they landed, and leave nothing pressed", () => {
    const events = fc.record({
      type: fc.constantFrom("down", "move", "up", "cancel"),
      id: fc.nat(2),
      x: fc.constantFrom(50, 55, 150, 300),
    });
    fc.assert(
      fc.property(fc.array(events, { maxLength: 60, size: "max" }), (run) => {
        const { tool, seen } = surface();
        const restingAt = new Map<number, number>();
        for (const { type, id, x } of run) {
          const landed = restingAt.get(id);
          const inPlace = landed !== undefined && Math.abs(landed - x) <= 10;
          tool[type](finger(id, x, 50));
          expect(seen.taps.splice(0).length).toBeLessThanOrEqual(type === "up" && inPlace ? 1 : 0);
          if (type === "cancel") restingAt.clear();
          else if (type === "down") restingAt.set(id, x);
          else if (type === "up" || !inPlace) restingAt.delete(id);
        }
        for (const id of [0, 1, 2]) tool.up(finger(id, 50, 50));
        expect(seen.pressed).toEqual([]);
      }),
    );
  });
});

describe("a tile that keeps its finger", () => {
  /** The tile that keeps fingers covers x 0 to 100, and a plain one the rest. */
  function keepingSurface() {
    const seen = { calls: [] as string[], open: 0, cameraMoves: 0 };
    const tool = new PlayTool({
      land: ({ at }) => {
        const itemId = at.x < 100 ? "keeper" : "plain";
        const end = (how: string) => () => {
          seen.open--;
          seen.calls.push(`${how} ${itemId}`);
        };
        const drag = ({ at: to }: Pointer) => seen.calls.push(`drag ${to.x}`);
        seen.open++;
        return { itemId, touch: { lift: end("lift"), cancel: end("cancel"), ...(itemId === "keeper" && { drag }) } };
      },
      moveCamera: () => seen.cameraMoves++,
      showPressed: () => {},
    });
    return { tool, seen };
  }

  it("is told of the drag, while other fingers tap and none moves the board", () => {
    const { tool, seen } = keepingSurface();
    tool.down(finger(1, 50, 50));
    tool.move(finger(1, 300, 50));
    tool.down(finger(2, 150, 50));
    tool.down(finger(3, 150, 50));
    tool.move(finger(2, 400, 50));
    tool.up(finger(3, 150, 50));
    tool.up(finger(1, 310, 50));
    tool.up(finger(2, 500, 50));
    expect(seen.calls).toEqual(["drag 300", "cancel plain", "lift plain", "drag 310", "lift keeper"]);
    expect(seen.cameraMoves).toBe(0);
  });

  it("has every touch ended exactly once, in any order of events", () => {
    const events = fc.record({
      type: fc.constantFrom("down", "move", "up", "cancel"),
      id: fc.nat(2),
      x: fc.constantFrom(50, 150, 300),
      pans: fc.constantFrom(false, false, false, true),
    });
    fc.assert(
      fc.property(fc.array(events, { maxLength: 60, size: "max" }), (run) => {
        const { tool, seen } = keepingSurface();
        for (const { type, id, x, pans } of run) tool[type](finger(id, x, 50, { pans }));
        for (const id of [0, 1, 2]) tool.up(finger(id, 50, 50));
        expect(seen.open).toBe(0);
      }),
    );
  });
});
