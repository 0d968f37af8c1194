import { render } from "preact";
import { App } from "./app/App";
import { recallDrivers } from "./drivers/load-drivers";
import { warnOfWritesNotInForce } from "./session/in-force";
import { resumeSession } from "./session/session";
import { watchInputs } from "./timing/page-inputs";

watchInputs();
recallDrivers();
resumeSession();
warnOfWritesNotInForce();

const root = document.getElementById("app");
if (root) render(<App />, root);
document.getElementById("unloaded")?.remove();
