// The part of gifenc that is used here. It ships no types.

declare module "gifenc" {
  export type Colour = number[];

  export function quantize(rgba: Uint8Array, mostColours: number): Colour[];
  export function nearestColorIndex(palette: Colour[], colour: Colour): number;
  export function GIFEncoder(): {
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: {
        palette: Colour[];
        /** In milliseconds. */
        delay: number;
        transparent: boolean;
        transparentIndex: number;
        dispose: number;
      },
    ): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
