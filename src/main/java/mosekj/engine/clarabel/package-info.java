/**
 * The embedded Clarabel, an interior-point solver for continuous convex tasks.
 *
 * <p>A task becomes a {@code ConicForm}. Each attempt puts that in some {@code FormScaling} and
 * runs Clarabel on it. The answer is tested on the unscaled form, by {@code FormResiduals} or
 * {@code FormCertificates}. The native side is the Rust crate in src/main/rust.
 */
package mosekj.engine.clarabel;
