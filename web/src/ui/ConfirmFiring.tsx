import { useEffect, useState } from "preact/hooks";
import { pressOf } from "../timing/page-inputs";
import { Modal } from "./Modal";

// Long enough that the second half of a double tap cannot land on the button.
const ARMED_AFTER_MS = 400;

interface Props {
  question: string;
  detail: string | undefined;
  verb: string;
  /** Receives the time of the input, by `performance.now()`. */
  onYes(madeAt: number): void;
  onNo(): void;
}

/** Asks before something goes to a console. */
export function ConfirmFiring({ question, detail, verb, onYes, onNo }: Props) {
  const [armedAt, setArmedAt] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setArmedAt(performance.now()), ARMED_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);

  function answerYes(click: MouseEvent): void {
    const { began, ended } = pressOf(click);
    // A busy page may arm the button before it gets to a press that was made earlier.
    if (armedAt !== undefined && began >= armedAt) onYes(ended);
  }

  return (
    <Modal kind="alert" label={question} onClose={onNo}>
      <h2>{question}</h2>
      {detail && <p>{detail}</p>}
      <div class="alert-buttons">
        <button type="button" class="button" onClick={onNo}>
          Cancel
        </button>
        <button type="button" class="button primary" disabled={armedAt === undefined} onClick={answerYes}>
          {verb}
        </button>
      </div>
    </Modal>
  );
}
