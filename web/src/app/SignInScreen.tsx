import { useState } from "preact/hooks";
import { signedIn } from "../api/client";
import { me } from "../session/access";
import { allUnsaved } from "../session/opened-shows";
import { links, parseRoute } from "../session/route";
import { signInWith } from "../session/session";
import { FieldGroup, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { useSubmit } from "../ui/use-submit";
import iconUrl from "./icon.svg";
import "./sign-in.css";

export function SignInScreen({ linkFailed }: { linkFailed: boolean }) {
  const [text, setText] = useState("");
  const { submit, busy, error } = useSubmit(async () => {
    me.value = await signInWith(text);
    if (parseRoute(location.hash).screen === "sign-in") location.replace(links.shows);
    signedIn.value = true;
  });
  const problem = error ?? (linkFailed ? "That link is wrong, used or too old." : undefined);

  return (
    <main class="centred">
      <form class="sign-in" onSubmit={submit}>
        <img src={iconUrl} alt="" width={80} height={80} />
        <h1>Sign in to Showboard</h1>
        <p>
          Type the code that an admin made for this device. As the admin, open or paste the link that{" "}
          <code>./showboard sign-in</code> prints.
        </p>
        {allUnsaved.value > 0 && (
          <Notice tone="warning">This device has edits waiting. They are sent once you sign in.</Notice>
        )}
        {problem && <Notice tone="error">{problem}</Notice>}
        <FieldGroup>
          <TextField
            label="Code or token"
            inputMode="url"
            placeholder="ABCD-2345"
            value={text}
            onInput={setText}
            required
          />
        </FieldGroup>
        <button type="submit" class="button primary" disabled={busy}>
          Sign In
        </button>
      </form>
    </main>
  );
}
