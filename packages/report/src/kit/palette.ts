/** Dark enough for thin lines on white, and apart from each other for most colour-blind readers. */
const COLOURS = [
  '#0b6bb5',
  '#d0590a',
  '#0a8565',
  '#a8478f',
  '#8a6d00',
  '#4b45a8',
  '#2c93ab',
  '#7a4a2b',
  '#5f7d12',
  '#4d5866',
];

export function colourOf(index: number): string {
  return COLOURS[index % COLOURS.length];
}
