/** From forcing to temperature, through three layers that store heat (Cummins et al. 2020). */
import { matrixExponential } from "./matrix-exponential";
import type { Member } from "./member";

/** The matrix A in dx/dt = A·(x − equilibrium), where x is (felt forcing, T1, T2, T3). */
function rates({ heatCapacity, heatTransfer, efficacy, gamma }: Member): number[] {
  const [c1, c2, c3] = heatCapacity;
  const [k1, k2, k3] = heatTransfer;
  // prettier-ignore
  return [
    -gamma, 0,               0,                          0,
    1 / c1, -(k1 + k2) / c1, k2 / c1,                    0,
    0,      k2 / c2,         -(k2 + efficacy * k3) / c2, (efficacy * k3) / c2,
    0,      0,               k3 / c3,                    -k3 / c3,
  ];
}

export class EnergyBalance {
  /** K at equilibrium for each W/m². */
  private readonly sensitivity: number;

  constructor(
    private readonly member: Member,
    /** What is left of a departure from equilibrium after one year: e^A. */
    private readonly decay = matrixExponential(rates(member)),
    /** W/m² of forcing that the surface feels, then K in the surface, middle and deep layers. */
    private readonly state = [0, 0, 0, 0],
  ) {
    this.sensitivity = 1 / member.heatTransfer[0];
  }

  /** Another in the same state, to go on separately. */
  copy(): EnergyBalance {
    return new EnergyBalance(this.member, this.decay, this.state.slice());
  }

  /** W yr/m² that the three layers have taken up. */
  get storedHeat(): number {
    const { state } = this;
    const capacity = this.member.heatCapacity;
    return capacity[0] * state[1] + capacity[1] * state[2] + capacity[2] * state[3];
  }

  /** K above the starting state. */
  get surfaceTemperature(): number {
    return this.state[1];
  }

  /** One year under a constant forcing in W/m². The step is exact, because the system is linear. */
  advance(forcing: number): void {
    const { state, decay } = this;
    const settled = forcing * this.sensitivity;
    const f = state[0] - forcing;
    const t1 = state[1] - settled;
    const t2 = state[2] - settled;
    const t3 = state[3] - settled;
    state[0] = forcing + decay[0] * f;
    state[1] = settled + decay[4] * f + decay[5] * t1 + decay[6] * t2 + decay[7] * t3;
    state[2] = settled + decay[8] * f + decay[9] * t1 + decay[10] * t2 + decay[11] * t3;
    state[3] = settled + decay[12] * f + decay[13] * t1 + decay[14] * t2 + decay[15] * t3;
  }
}
