package dev.convene.verify.claims;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.Witnesses;
import java.util.Optional;

/**
 * What a saved optimum says, with signs as for a minimum. An array is empty and a number is NaN
 * where the field is missing.
 *
 * @param verdict empty text if there is none
 * @param witnesses empty for a result of release 0.1.0, which had none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
public record StatedOptimum(
    String status,
    boolean proved,
    String verdict,
    Optional<Certificate> certificate,
    Optional<Witnesses> witnesses,
    double value,
    double lower,
    double upper,
    double gap,
    double[] point,
    double[] multipliers,
    double[] ray,
    double tolerance) {}
