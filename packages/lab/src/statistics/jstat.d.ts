// jstat comes without types. These are the parts in use.
declare module 'jstat' {
  type Sample = readonly number[];
  const jStat: {
    sum(values: Sample): number;
    mean(values: Sample): number;
    min(values: Sample): number;
    stdev(values: Sample, ofSample: boolean): number;
    /** From 1. Equal values share the mean of their ranks. */
    rank(values: Sample): number[];
    chisquare: { cdf(x: number, freedom: number): number };
    studentt: { inv(p: number, freedom: number): number };
    normal: {
      cdf(x: number, mean: number, deviation: number): number;
      inv(p: number, mean: number, deviation: number): number;
    };
  };
  export default jStat;
}
