import type { JSX } from 'preact';
import { Icon } from '../make/icons.tsx';

const INK = '#2b2b33';

export function RobotIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M3.5 13v9M28.5 13v9" stroke={INK} stroke-width="5" />
      <circle cx="16" cy="17" r="12" fill="#e5533d" />
      <path d="M6.4 9.8a12 12 0 0 1 19.2 0q-9.6 6-19.2 0" fill={INK} />
      <path d="M16 12v16.5" stroke={INK} stroke-width="1.2" />
      <path d="M10.5 17h0M21.5 17h0M12 23h0M20 23h0" stroke={INK} stroke-width="3.6" />
      <path d="M12.5 8.8h0M19.5 8.8h0" stroke="#fff" stroke-width="4" />
      <path d="M12.7 8.3h0M19.3 8.3h0" stroke={INK} stroke-width="1.8" />
    </Icon>
  );
}

export function FloorsIcon(): JSX.Element {
  return (
    <Icon>
      <rect x="2" y="6" width="28" height="21" rx="2" fill="#fbf6e9" stroke="#c9975b" stroke-width="2" />
      <path
        d="M16 16.5c-4-8-10-5-10 0s6 8 10 0 10-5 10 0-6 8-10 0"
        fill="none"
        stroke={INK}
        stroke-width="2"
      />
    </Icon>
  );
}

export function TapeIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M12 23.5h18" stroke={INK} stroke-width="5" stroke-linecap="butt" />
      <circle cx="12.5" cy="15" r="8.5" fill="none" stroke={INK} stroke-width="5" />
      <circle cx="12.5" cy="15" r="5.5" fill="none" stroke="#dfb77f" stroke-width="2" />
    </Icon>
  );
}

export function WallIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M5 28V5h22v11H16v12" fill="none" stroke="#a8763d" stroke-width="6" />
      <path d="M5 28V5h22v11H16v12" fill="none" stroke="#dfb77f" stroke-width="3.5" />
    </Icon>
  );
}

export function ThingsIcon(): JSX.Element {
  return (
    <Icon>
      <rect x="3" y="16" width="12" height="12" rx="2" fill="#3f8fdc" transform="rotate(-12 9 22)" />
      <rect x="11" y="3" width="11" height="11" rx="2" fill="#f58a3c" transform="rotate(18 16 8)" />
      <circle cx="24" cy="22" r="6" fill="#f6b91a" />
    </Icon>
  );
}

export function GoalIcon(): JSX.Element {
  return (
    <Icon>
      <rect x="3" y="17" width="26" height="12" rx="3" fill="#c8e8bf" stroke="#2f7d32" stroke-dasharray="3" />
      <path d="M12 3h15v10H12z" fill="#fff" stroke={INK} />
      <path d="M12 3h5v10h5V3h5v5H12z" fill={INK} />
      <path d="M12 3v20" stroke={INK} stroke-width="2" />
    </Icon>
  );
}

export function PenIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M16 23c-14-6-16 7-5 6s12-4 18-1" fill="none" stroke="#3f7fe0" stroke-width="2.2" />
      <g transform="translate(16 23) rotate(-65)">
        <path d="M0 0l5-2.5v5z" fill="#2456a8" />
        <path d="M5-3.8h13v7.6H5z" fill="#fff" stroke="#8b9aa1" />
        <path d="M13-4.3h7q2 0 2 2v4.6q0 2-2 2h-7z" fill="#3f7fe0" />
      </g>
    </Icon>
  );
}

export function SideIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M2 27h28" stroke="#c9975b" stroke-width="4" />
      <path d="M3 20v-6h4l4-7h10l4 7h4v6z" fill="#3f8fdc" />
      <path d="M10.5 14l2.5-4.5h6l2.5 4.5z" fill="#dff0f5" />
      <path d="M9.5 21h0M22.5 21h0" stroke={INK} stroke-width="8" />
      <path d="M9.5 21h0M22.5 21h0" stroke="#fff" stroke-width="2.5" />
    </Icon>
  );
}

export function AboveIcon(): JSX.Element {
  return (
    <Icon>
      <path d="M7 8h4M21 8h4M7 24h4M21 24h4" stroke={INK} stroke-width="4.5" />
      <rect x="2" y="8.5" width="28" height="15" rx="5" fill="#3f8fdc" />
      <path d="M19 11.5l4-1q2 5.5 0 11l-4-1zM10 11.5l-3-.5v10l3-.5z" fill="#dff0f5" />
    </Icon>
  );
}
