import { drivers } from "../drivers/drivers";

export function SetupSteps() {
  return (
    <>
      {drivers.value
        .filter(({ setupSteps }) => setupSteps.length > 0)
        .map(({ id, name, setupSteps }) => (
          <details key={id} class="setup-steps">
            <summary>Setting up: {name}</summary>
            <ol>
              {setupSteps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
          </details>
        ))}
    </>
  );
}
