// `Math.log` and `Math.exp` may differ between JavaScript engines. These use arithmetic alone,
// so that a seed gives the same search everywhere. They are good to about 1e-11.

/** The natural logarithm of a positive, finite number. */
export function log(value: number): number {
  if (!(value > 0 && value < Infinity)) return Math.log(value);
  let halvings = 0;
  let rest = value;
  for (; rest > Math.SQRT2; halvings++) rest *= 0.5;
  for (; rest < Math.SQRT1_2; halvings--) rest *= 2;
  const ratio = (rest - 1) / (rest + 1);
  const square = ratio * ratio;
  const tail = 1 / 7 + square * (1 / 9 + square * (1 / 11 + square / 13));
  return (
    halvings * Math.LN2 + 2 * ratio * (1 + square * (1 / 3 + square * (1 / 5 + square * tail)))
  );
}

export function exp(power: number): number {
  if (!(Math.abs(power) < 1000)) return Math.exp(power);
  let halvings = 0;
  let rest = power;
  for (; Math.abs(rest) > 0.125; halvings++) rest *= 0.5;
  let result = 1;
  for (let term = 9; term > 0; term--) result = 1 + (result * rest) / term;
  for (; halvings > 0; halvings--) result *= result;
  return result;
}
