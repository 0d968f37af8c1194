import { Check, CircleCheck, Eye } from "lucide-preact";
import { useState } from "preact/hooks";
import { consolesApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Console, ConsoleTest, DriverSetting, ReceivedMessage } from "../api/types";
import type { ConsoleNews } from "../triggers/console-news";
import { FieldGroup, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { settingOf } from "./console-draft";
import { type Choice, useTrial } from "./use-trial";

interface Props {
  console: Console;
  setting: DriverSetting;
  advice: string | null | undefined;
  news: ConsoleNews;
  traffic: readonly ReceivedMessage[];
  disabled: boolean;
  send(click: MouseEvent, test: Partial<ConsoleTest>): Promise<void>;
  onSaved(): void;
}

/** Runs a list with each choice of a setting, so that a person can find and keep the one that the console obeys. */
export function SettingTrial({ console, setting, advice, news, traffic, disabled, send, onSaved }: Props) {
  const [list, setList] = useState("");
  const [outcome, setOutcome] = useState<{ error?: string; saved?: boolean }>({});
  const { tried, busy, start, forget } = useTrial(news, traffic);
  const noun = setting.label.toLowerCase();
  const isSaved = ({ value }: Choice) => value === settingOf(console, setting);
  const fail = (failure: unknown) => setOutcome({ error: messageOf(failure) });

  function tryOut(click: MouseEvent, choice: Choice): void {
    setOutcome({});
    start(choice, Number(list), () => send(click, { list: Number(list), [setting.field]: choice.value })).catch(fail);
  }

  function keep({ value }: Choice): void {
    consolesApi.change(console.id, { [setting.field]: value }).then(() => {
      forget();
      setOutcome({ saved: true });
      onSaved();
    }, fail);
  }

  return (
    <section class="trial" aria-label={setting.label}>
      <h3>Find its {noun}</h3>
      <p>{advice} Each button really runs the list, so choose one that is safe.</p>
      <FieldGroup>
        <TextField
          label="Try list"
          type="number"
          inputMode="numeric"
          placeholder="Number"
          min={1}
          value={list}
          onInput={setList}
        />
        {setting.choices.map((choice) => (
          <div key={choice.label} class="field trial-choice">
            <span>
              {choice.label}
              {isSaved(choice) && (
                <span class="badge">
                  <Check size={14} />
                  Saved
                </span>
              )}
            </span>
            <button
              type="button"
              class="text-button"
              disabled={disabled || busy || !list}
              onClick={(click) => tryOut(click, choice)}
            >
              Go by {choice.shortLabel}
            </button>
          </div>
        ))}
      </FieldGroup>
      <div role="status">
        {tried && (
          <div class={tried.obeyed ? "verdict obeyed" : "verdict"}>
            {tried.obeyed ? <CircleCheck size={20} /> : <Eye size={20} />}
            <p>
              {tried.obeyed
                ? `The console reports list ${tried.list} running, so it obeys “${tried.choice.label}”.`
                : `Sent with “${tried.choice.label}”. Look at the desk: did list ${tried.list} run? If not, try another.`}
            </p>
            <button type="button" class="button primary" onClick={() => keep(tried.choice)}>
              Keep This {setting.label}
            </button>
          </div>
        )}
        {outcome.saved && (
          <div class="verdict obeyed">
            <CircleCheck size={20} />
            <p>The {noun} is saved.</p>
          </div>
        )}
      </div>
      {outcome.error && <Notice tone="error">{outcome.error}</Notice>}
    </section>
  );
}
