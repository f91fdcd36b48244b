/** A `Bundle`, made by `tooling/bundles.ts`. */
declare module 'bundle:*' {
  export const script: string;
  export const style: string;
  export const scriptHash: string;
  export const styleHash: string;
  export const licences: string;
}
