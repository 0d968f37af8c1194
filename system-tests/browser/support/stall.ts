import type { CDPSession, Page } from "@playwright/test";
import type { Point } from "./fingers";

/** Inputs through the DevTools protocol. Each is sent whole at once, since a stalled page acknowledges nothing. */
export class Hands {
  private constructor(private readonly devtools: CDPSession) {}

  static async on(page: Page): Promise<Hands> {
    return new Hands(await page.context().newCDPSession(page));
  }

  touch(at: Point): Promise<unknown> {
    return Promise.all([
      this.devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [at] }),
      this.devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] }),
    ]);
  }

  click(at: Point, pointerType: "mouse" | "pen"): Promise<unknown> {
    const click = { ...at, button: "left", clickCount: 1, pointerType } as const;
    return Promise.all([
      this.devtools.send("Input.dispatchMouseEvent", { type: "mousePressed", ...click }),
      this.devtools.send("Input.dispatchMouseEvent", { type: "mouseReleased", ...click }),
    ]);
  }

  key(code: "Enter" | "Space"): Promise<unknown> {
    const [key, text, windowsVirtualKeyCode] = code === "Enter" ? ["Enter", "\r", 13] : [" ", " ", 32];
    return Promise.all([
      this.devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code, key, text, windowsVirtualKeyCode }),
      this.devtools.send("Input.dispatchKeyEvent", { type: "keyUp", code, key, windowsVirtualKeyCode }),
    ]);
  }
}

/** Blocks the page's thread for `ms`, and runs `meanwhile` as soon as it is blocked. */
export async function stall(page: Page, ms: number, meanwhile: () => Promise<unknown>): Promise<void> {
  const blocked = page.waitForEvent("console", (message) => message.text() === "stalling");
  const over = page.evaluate((ms) => {
    console.debug("stalling");
    for (const end = performance.now() + ms; performance.now() < end; );
  }, ms);
  await blocked;
  await Promise.all([meanwhile(), over]);
}
