/** Outlines on a 16 by 16 grid. */
const PATHS = {
  pin: 'M6 2h4v5l2 3H4l2-3zM5 2h6M8 10v4.5',
  save: 'M8 2v8M5 7.5l3 3 3-3M2.5 11v2.5h11V11',
  zoomIn: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14M5 7h4M7 5v4',
  zoomOut: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14M5 7h4',
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  last: 'M12.5 3v10M3.5 3.5v9L10 8z',
  play: 'M4.5 2.5v11L13 8z',
  pause: 'M5.5 3v10M10.5 3v10',
  down: 'M3.5 6 8 10.5 12.5 6',
  fix: 'M8 1.5a4.5 4.5 0 0 0-2.2 8.4v2.6h4.4V9.9A4.5 4.5 0 0 0 8 1.5zM6.5 14.5h3',
  close: 'm4 4 8 8M12 4l-8 8',
  good: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM5 8.2l2.2 2.2L11 6',
  error: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM5.5 5.5l5 5M10.5 5.5l-5 5',
  warning: 'M8 1.8 1.5 13.5h13zM8 6v4M8 11v1.2',
  info: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM8 7v4.5M8 4.5v1.2',
} as const;

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
