import { expect, test } from "vitest";
import { randomCase } from "../../src/millas/cases/random-case.js";
import { Random } from "../../src/random.js";
import { CAPTION, CITY_SIZE, cashLabel, layOutMap, milesLabel } from "../../src/report/picture/map-layout.js";
import { measure } from "../../src/report/picture/masks.js";

const overlap = (a, b) =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

test("on any small case, no label is covered by a label, a city or another flight's line", () => {
  const random = new Random(7);
  const faults = [];
  for (let run = 0; run < 1000; run++) {
    const cities = random.int(2, 6);
    const trip = randomCase(random, {
      cities,
      flights: random.int(cities - 1, 10),
      fares: "mixed",
      maxPrice: 1000,
      zeroOneIn: 3,
    });
    if (run % 2) trip.flights[0] = { ...trip.flights[0], pesos: 1000, miles: 1000 };
    const { arcs, font, y, bottom, ...map } = layOutMap(trip);
    expect(arcs).toHaveLength(trip.flights.length);
    const circles = map.cities.map((x) => ({
      left: x - CITY_SIZE / 2,
      top: y - CITY_SIZE / 2,
      width: CITY_SIZE,
      height: CITY_SIZE,
    }));
    const lines = (arc) => [
      { left: Math.min(arc.start, arc.end), top: arc.y - 3, width: Math.abs(arc.start - arc.end), height: 6 },
      ...[arc.start, arc.end].map((x) => ({
        left: x - 3,
        top: Math.min(arc.y, y),
        width: 6,
        height: Math.abs(arc.y - y),
      })),
    ];
    for (const arc of arcs) {
      const others = arcs
        .filter((other) => other !== arc)
        .flatMap((other) => [other.caption, other.cash, other.miles, ...lines(other)]);
      const labels = [
        [arc.caption, measure(`#${arc.flight.number} ✓`, CAPTION)],
        [arc.cash, measure(cashLabel(arc.flight), font)],
        [arc.miles, measure(milesLabel(arc.flight), font)],
      ];
      for (const [box, width] of labels) {
        const isOutside =
          box.left < 0 || box.left + box.width > 600 || box.top < 0 || box.top + box.height > bottom;
        if (isOutside || width > box.width || [...circles, ...others].some((other) => overlap(box, other)))
          faults.push(trip);
      }
    }
  }
  expect(faults.slice(0, 1)).toEqual([]);
});
