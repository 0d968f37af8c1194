import type { LucideIcon } from "lucide-preact";
import "./tab-links.css";

interface Props {
  label: string;
  tabs: { href: string; label: string; icon: LucideIcon; current: boolean }[];
}

export function TabLinks({ label, tabs }: Props) {
  return (
    <nav class="tab-bar floating" aria-label={label}>
      {tabs.map(({ href, label: name, icon: Icon, current }) => (
        <a key={href} href={href} aria-current={current ? "page" : undefined}>
          <Icon size={21} />
          {name}
        </a>
      ))}
    </nav>
  );
}
