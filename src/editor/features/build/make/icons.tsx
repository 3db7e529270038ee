import type { ComponentChildren, JSX } from 'preact';

export function Icon({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg viewBox="0 0 32 32" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
      {children}
    </svg>
  );
}

export function DrawIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M10 24c-9-2-9 6-2 5s9-3 15-1" fill="none" stroke="#3da35a" stroke-width="2.2" />
      <g transform="translate(10 24) rotate(-48)">
        <path d="M0 0l7-3.6v7.2z" fill="#f3d3a2" />
        <path d="M0 0l3-1.5v3z" fill="#2b2b33" />
        <path d="M7-3.6h15v7.2H7z" fill="#ffc531" />
        <path d="M7 1.2h15v2.4H7z" fill="#e8a317" />
        <path d="M22-3.6h3q2 0 2 2v3.2q0 2-2 2h-3z" fill="#ff8095" />
      </g>
    </Icon>
  );
}

export function ShapesIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M16 2l9 15H7z" fill="#ffc531" />
      <rect x="2" y="16" width="13" height="13" rx="1.5" fill="#3f7fe0" transform="rotate(-8 8 22)" />
      <circle cx="23" cy="22" r="7.5" fill="#e5484d" />
    </Icon>
  );
}

export function PaintIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M28 2q3 1 2 3L18 20l-4-4z" fill="#c98a4b" />
      <path d="M15 14.5l4.5 4.5-3 3.5-5-5z" fill="#aab6be" />
      <path d="M11.5 17.5l5 5Q14 31 2 29q4-2 4.5-6t5-5.5z" fill="#9d6ff0" />
      <circle cx="21" cy="28" r="2" fill="#9d6ff0" />
    </Icon>
  );
}

export function HolesIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M3 5l24-2 2 24-24 2zM9 15a6 6 0 1 0 12 0 6 6 0 1 0-12 0" fill="#ff9440" fill-rule="evenodd" />
      <circle
        cx="15"
        cy="15"
        r="6"
        fill="none"
        stroke="#2b2b33"
        stroke-width="1.3"
        stroke-dasharray="2 2.7"
      />
      <circle cx="26" cy="26" r="5.2" fill="#ff9440" stroke="#fff" stroke-width="1.4" />
    </Icon>
  );
}

export function StickersIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M29.5 19A14 14 0 1 0 19 29.5z" fill="#9bd65a" />
      <path d="M29.5 19Q18 17 19 29.5z" fill="#e6f4d5" stroke="#5f9c2b" stroke-width="0.8" />
      <path d="M11 12h0M20 11h0" stroke="#fff" stroke-width="7.5" />
      <path d="M12 12.5h0M21 11.5h0" stroke="#2b2b33" stroke-width="3.6" />
      <path d="M9 20q3 4 8 2" fill="none" stroke="#2b2b33" stroke-width="1.8" />
    </Icon>
  );
}

export function PhotoIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M5 8h5l2-4h8l2 4h5q3 0 3 3v14q0 3-3 3H5q-3 0-3-3V11q0-3 3-3z" fill="#3f7fe0" />
      <circle cx="16" cy="17.5" r="6.5" fill="#22464f" stroke="#fff" stroke-width="2.4" />
      <circle cx="14" cy="15.5" r="1.6" fill="#bfe9f2" />
      <circle cx="26" cy="12" r="1.5" fill="#ffd43b" />
    </Icon>
  );
}
