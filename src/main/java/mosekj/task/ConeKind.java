package mosekj.task;

/** The cones, with coordinates in MOSEK's order. */
public enum ConeKind {
  /** (a, z): a ≥ ‖z‖. */
  QUADRATIC,
  /** (a, b, z): 2ab ≥ ‖z‖², a, b ≥ 0. */
  ROTATED,
  /** (a, b, c): a ≥ b exp(c/b), a, b ≥ 0. */
  EXPONENTIAL,
  /** (a₁..aₖ, z): Π aᵢ^(wᵢ/Σw) ≥ |z|, a ≥ 0. */
  POWER,
  /** (a₁..aₖ, z): (Π aᵢ)^(1/k) ≥ |z|, a ≥ 0. */
  GEOMETRIC_MEAN
}
