import { test } from "vitest";
import { bessel } from "../../../shared/numeric/bessel.ts";
import { phasor, scaled, times } from "../../../shared/numeric/complex.ts";
import { gaussRule } from "../../../shared/numeric/quadrature.ts";
import { SymmetricMatrix } from "../../../shared/numeric/symmetric-matrix.ts";
import { basisOn } from "../../../shared/solver/revolution/basis.ts";
import { fill } from "../../../shared/solver/revolution/fill.ts";
import { segmentBetween } from "../../../shared/solver/revolution/geometry.ts";
import { fieldOf } from "../../../shared/solver/revolution/index.ts";
import { COS, KERNEL_SIZE, RingKernel } from "../../../shared/solver/revolution/kernel.ts";
import { NearIntegrals } from "../../../shared/solver/revolution/near.ts";
import { near } from "../../support/checks.ts";

/** The mean of f over (0, π), by the midpoint rule. */
function meanOf(f, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += f((Math.PI * (i + 0.5)) / count);
  return sum / count;
}

test.each([0, 1e-9, 0.01, 1, 2.4048, 17, 300, 2000])(
  "J₀, J₁ and J₂ of %f are Bessel's integral",
  (x) => {
    const values = new Float64Array(3);
    bessel(x, values);
    for (const [order, value] of values.entries())
      near(
        value,
        meanOf((angle) => Math.cos(order * angle - x * Math.sin(angle)), 2000),
        1e-8,
      );
  },
);

test.each([
  [0.01, 0.02, 3],
  [2, 2, 300],
  [2, 2.01, 0],
  [2, 3, 1],
  [90, 90, 0.3],
  [90, 80, 5],
  [300, 20, 40],
])("the kernel of rings of radii %f and %f, %f apart, is its plain sum", (a, b, rise) => {
  const gapSquared = (a - b) ** 2 + rise ** 2;
  const kernel = new RingKernel();
  const got = new Float64Array(KERNEL_SIZE);
  kernel.chooseWhole(gapSquared, a * b);
  kernel.write(gapSquared, a * b, got, 0);
  const weights = [Math.cos, (x) => Math.cos(x) ** 2, (x) => Math.sin(x) ** 2];
  const rangeAt = (angle) => Math.sqrt(gapSquared + 4 * a * b * Math.sin(angle / 2) ** 2);
  const scale = meanOf((angle) => 1 / rangeAt(angle), 10_000);
  for (const [n, value] of got.entries()) {
    const wave = (range) => (n % 2 ? -Math.sin(range) : Math.cos(range)) / range;
    const wanted = meanOf((angle) => weights[n >> 1](angle) * wave(rangeAt(angle)), 10_000);
    near(value / Math.PI, wanted, 1e-5 * scale);
  }
});

/** The mean of the singular part of one kernel over two bands. */
function singularMean(tested, source) {
  const integrals = new Float64Array(9 * KERNEL_SIZE);
  new NearIntegrals().add(tested, source, integrals);
  return integrals.filter((_, at) => at % KERNEL_SIZE === COS).reduce((a, b) => a + b);
}

test("a narrow band's integral over itself is that of a logarithm", () => {
  const radius = 1e-3;
  const width = 1e-6;
  const band = segmentBetween({ rho: radius, z: 0 }, { rho: radius, z: width });
  // The self-inductance of a short solenoid (Rayleigh): ln(8a/w) − ½.
  near(singularMean(band, band) * radius, Math.log((8 * radius) / width) - 0.5, 1e-4);
});

test.each([0, 1e-4, 0.02])("two flat rings %f apart couple as the sum of their strips", (gap) => {
  const strips = (z, count) =>
    Array.from({ length: count }, (_, i) =>
      segmentBetween(
        { rho: 0.4 + (0.3 * i) / count, z },
        { rho: 0.4 + (0.3 * (i + 1)) / count, z },
      ),
    );
  const meanOver = (count) => {
    const means = strips(0, count).flatMap((a) =>
      strips(gap, count).map((b) => singularMean(a, b)),
    );
    return means.reduce((a, b) => a + b) / count ** 2;
  };
  near(meanOver(1) / meanOver(16), 1, 2e-5);
});

// Each band carries the ring current sin φ, whose mutual impedance is a plain triple integral.
test.each([0.1, 0.45, 0.7, 1, 1.5, 3])(
  "two bands that are %f of their width apart have the mutual impedance of direct integration",
  (gap) => {
    const [radius, width] = [2, 0.1];
    const band = (z) => segmentBetween({ rho: radius, z }, { rho: radius, z: z + width });
    const basis = basisOn([band(0), band(width * (1 + gap))]);
    const [first, second] = basis.elements.map(({ terms }) => terms[1].unknown);
    const rule = gaussRule(16);
    let wanted = 0;
    for (const [i, u] of rule.at.entries()) {
      for (const [j, v] of rule.at.entries()) {
        const kernel = (angle) => {
          const range = Math.hypot(width * (1 + gap + v - u), 2 * radius * Math.sin(angle / 2));
          return (((radius * Math.cos(angle)) ** 2 - Math.cos(angle)) * Math.cos(range)) / range;
        };
        wanted += rule.weight[i] * rule.weight[j] * Math.PI * meanOf(kernel, 1000);
      }
    }
    near(fill(basis, () => {}).entry(first, second).re / wanted, 1, 1e-5);
  },
);

test.each(["electric", "magnetic"])(
  "far away, the %s dipole's near field is its far field",
  (kind) => {
    const field = fieldOf({ kind, z: 0.3 }, 2);
    const range = 1e6;
    for (const theta of [0.4, 2]) {
      const sin = Math.sin(theta);
      const cos = Math.cos(theta);
      const got = field.near({ rho: range * sin, z: range * cos });
      const { e, h } = field.far(theta);
      const wanted = { rho: scaled(e, cos), phi: scaled(h, -1), z: scaled(e, -sin) };
      for (const part of ["rho", "phi", "z"]) {
        const { re, im } = times(got[part], scaled(phasor(2 * range), 2 * range));
        near(Math.hypot(re - wanted[part].re, im - wanted[part].im), 0, 1e-5, part);
      }
    }
  },
);

test.each([1, 2, 15, 16, 17, 50])("a symmetric system of size %i is solved", (size) => {
  const entry = (i, j) => ({
    re: Math.sin(i * j + i + j) + (i === j ? 3 * (-1) ** i : 0),
    im: i === j ? -2 : 0.1 * Math.cos(i + j),
  });
  const wanted = Float64Array.from({ length: 2 * size }, (_, at) => Math.cos(at * at));
  const matrix = new SymmetricMatrix(size);
  const vector = new Float64Array(2 * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const { re, im } = entry(i, j);
      if (j >= i) matrix.add(i, j, re, im);
      vector[2 * i] += re * wanted[2 * j] - im * wanted[2 * j + 1];
      vector[2 * i + 1] += re * wanted[2 * j + 1] + im * wanted[2 * j];
    }
  }
  matrix.factorise(() => {});
  matrix.solve(vector);
  for (const [at, value] of vector.entries()) near(value, wanted[at], 1e-10);
});
