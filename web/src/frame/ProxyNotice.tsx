import { proxyCheck } from "../net/page-proxy-check";
import { Notice } from "../ui/Notice";
import "./link-status.css";

/** Says why a show that this device has a copy of stays offline. */
export function ProxyNotice() {
  const fault = proxyCheck.fault.value;
  if (!fault) return null;
  return (
    <div class="proxy-notice">
      <Notice tone="error">{fault}</Notice>
    </div>
  );
}
