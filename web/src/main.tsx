import { render } from "preact";
import { App } from "./app/App";
import { resumeSession } from "./app/session";
import { watchInputs } from "./timing/page-inputs";

watchInputs();
resumeSession();

const root = document.getElementById("app");
if (root) render(<App />, root);
