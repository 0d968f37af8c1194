import { CircleCheck, CircleX, TriangleAlert } from "lucide-preact";
import { VenuePage } from "../frame/VenuePage";
import { useLoaded } from "../ui/use-loaded";
import { PARTS, readSystem } from "./system-status";
import "./system.css";

const SEVERITIES = { fault: { word: "Fault", icon: CircleX }, warning: { word: "Warning", icon: TriangleAlert } };

export function SystemScreen() {
  const { value: status } = useLoaded(readSystem);
  return (
    <VenuePage title="System">
      {!status && <p class="row-detail">Checking…</p>}
      {status?.findings.length === 0 && (
        <p class="finding well" role="status">
          <CircleCheck size={22} />
          <strong>Everything is working.</strong>
        </p>
      )}
      {status && status.findings.length > 0 && (
        <ul class="findings" aria-label="What is wrong">
          {status.findings.map(({ severity, problem, advice }) => {
            const { word, icon: Icon } = SEVERITIES[severity];
            return (
              <li key={problem + advice} class={`finding ${severity}`}>
                <Icon size={22} role="img" aria-label={word} />
                <div>
                  <strong>{problem}</strong>
                  <p>{advice}</p>
                </div>
              </li>
            );
          })}
        </ul>
      )}
      <ul class="rows system-parts" aria-label="Parts">
        {status?.parts.map(({ name, up }) => (
          <li key={name}>
            <div class="row">
              <span class="row-text">
                <span class="row-title">{name}</span>
                <span class="row-detail">{PARTS[name]?.job}</span>
              </span>
              <span class={up ? "badge on" : "badge fault"}>{up ? "Running" : "Not answering"}</span>
            </div>
          </li>
        ))}
      </ul>
    </VenuePage>
  );
}
