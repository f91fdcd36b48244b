// A made-up town, written as an OpenStreetMap extract. Points are in metres east and north of A.
//
//                           H ----+        C-H takes at most 7.5 t, and B-G at most 3 m.
//                           |     |        A-B is one-way, and E-F crosses it on a bridge.
//            D ------------ C ----+
//            |      F       |
//   grid --- A ->---|--->-- B ------- G          island
//            |      |       |         |
//            +----- E       +---------+
import { PbfWriter } from 'pbf';

type Point = readonly [east: number, north: number];
interface Way {
  points: Point[];
  tags?: Record<string, string>;
}

export const POINTS = {
  A: [0, 0],
  B: [1000, 0],
  C: [1000, 500],
  D: [0, 500],
  E: [500, -500],
  F: [500, 250],
  G: [2000, 0],
  H: [1000, 1500],
  island: [5200, 0],
} as const;

const METRES_PER_DEGREE = 111_195;

export function located([east, north]: Point) {
  const lon = 9 + east / (METRES_PER_DEGREE * Math.cos((47 * Math.PI) / 180));
  return { lat: Number((47 + north / METRES_PER_DEGREE).toFixed(7)), lon: Number(lon.toFixed(7)) };
}

function ways(isOneWay: boolean): Way[] {
  const { A, B, C, D, E, F, G, H } = POINTS;
  const steps = [...Array(9).keys()];
  const corner = (across: number, up: number): Point => [-200 - 100 * across, 100 * up];
  const line = (...points: Point[]): Way => ({ points });
  return [
    { points: [A, B], tags: isOneWay ? { oneway: 'yes' } : {} },
    line(B, C, D, A),
    line(A, [0, -500], E),
    { points: [E, F], tags: { bridge: 'yes', layer: '1' } },
    { points: [B, G], tags: { maxheight: '3' } },
    line(B, [1000, -800], [2000, -800], G),
    { points: [C, H], tags: { maxweight: '7.5' } },
    line(C, [1600, 500], [1600, 1500], H),
    line([5000, 0], [5500, 0]),
    line(A, corner(0, 0)),
    ...steps.map((across) => line(...steps.map((up) => corner(across, up)))),
    ...steps.map((up) => line(...steps.map((across) => corner(across, up)))),
  ];
}

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

/** A block of the file: the length of its header, the header, and the data uncompressed. */
function block(type: string, data: Uint8Array): Buffer {
  const blob = message((pbf) => pbf.writeBytesField(1, data));
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

export function townFile({ isOneWay = true, highway = 'residential' } = {}): Buffer {
  const roads = ways(isOneWay).map((way) => ({ ...way, tags: { highway, ...way.tags } }));
  const points = [
    ...new Map(roads.flatMap((way) => way.points).map((at) => [at.join(), at])).values(),
  ];
  const idOf = (point: Point) => 1 + points.findIndex((each) => each.join() === point.join());
  const words = ['', ...new Set(roads.flatMap(({ tags }) => Object.entries(tags).flat()))];
  const nodes = points.map((point) =>
    message((pbf) => {
      pbf.writeSVarintField(1, idOf(point));
      pbf.writeSVarintField(8, Math.round(1e7 * located(point).lat));
      pbf.writeSVarintField(9, Math.round(1e7 * located(point).lon));
    }),
  );
  const lines = roads.map((way, at) =>
    message((pbf) => {
      const ids = way.points.map(idOf);
      pbf.writeVarintField(1, at + 1);
      pbf.writePackedVarint(
        2,
        Object.keys(way.tags).map((key) => words.indexOf(key)),
      );
      pbf.writePackedVarint(
        3,
        Object.values(way.tags).map((value) => words.indexOf(value)),
      );
      pbf.writePackedSVarint(
        8,
        ids.map((id, index) => id - (ids[index - 1] ?? 0)),
      );
    }),
  );
  const data = (field: number, items: Uint8Array[]) =>
    message((pbf) => {
      pbf.writeBytesField(
        1,
        message((table) => words.forEach((word) => table.writeStringField(1, word))),
      );
      pbf.writeBytesField(
        2,
        message((group) => items.forEach((item) => group.writeBytesField(field, item))),
      );
    });
  return Buffer.concat([
    block(
      'OSMHeader',
      message((pbf) => pbf.writeStringField(4, 'OsmSchema-V0.6')),
    ),
    block('OSMData', data(1, nodes)),
    block('OSMData', data(3, lines)),
  ]);
}
