package org.evobeat.core.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Places a Butterworth filter's poles and zeros: the analogue prototype, moved to its band, then made digital. */
final class ButterworthDesign {
    /** A filter by its roots. Complex roots are listed with their conjugates. */
    record Roots(List<Complex> zeros, List<Complex> poles, double gain) {}

    private ButterworthDesign() {}

    /** Designs for edges that are given as shares of the sampling rate. */
    static Roots digital(Butterworth.Kind kind, int order, double lowEdge, double highEdge) {
        double low = StrictMath.tan(Math.PI * lowEdge);
        double high = StrictMath.tan(Math.PI * highEdge);
        double width = high - low;
        double centreSquared = low * high;
        List<Complex> prototype = prototypePoles(order);
        List<Complex> atOrigin = Collections.nCopies(order, Complex.ZERO);
        return bilinear(
                switch (kind) {
                    case LOW_PASS ->
                        new Roots(
                                List.of(),
                                prototype.stream().map(p -> p.multiply(high)).toList(),
                                StrictMath.pow(high, order));
                    case HIGH_PASS ->
                        new Roots(
                                atOrigin,
                                prototype.stream()
                                        .map(p -> p.reciprocal().multiply(low))
                                        .toList(),
                                1);
                    case BAND_PASS ->
                        new Roots(
                                atOrigin,
                                split(prototype.stream().map(p -> p.multiply(width / 2)), centreSquared),
                                StrictMath.pow(width, order));
                    case NOTCH ->
                        new Roots(
                                split(atOrigin.stream(), centreSquared),
                                split(prototype.stream().map(p -> p.reciprocal().multiply(width / 2)), centreSquared),
                                1);
                });
    }

    private static List<Complex> prototypePoles(int order) {
        List<Complex> poles = new ArrayList<>();
        for (int m = 1 - order; m < order; m += 2) {
            double angle = Math.PI * m / (2 * order);
            poles.add(new Complex(-StrictMath.cos(angle), -StrictMath.sin(angle)));
        }
        return poles;
    }

    /** Turns each root into the two that lie on either side of a band's centre. */
    private static List<Complex> split(Stream<Complex> roots, double centreSquared) {
        return roots.flatMap(root -> {
                    Complex offset = root.multiply(root).subtract(centreSquared).sqrt();
                    return Stream.of(root.add(offset), root.subtract(offset));
                })
                .toList();
    }

    private static Roots bilinear(Roots analogue) {
        UnaryOperator<Complex> toDigital = s -> Complex.ONE.add(s).divide(Complex.ONE.subtract(s));
        List<Complex> zeros =
                new ArrayList<>(analogue.zeros().stream().map(toDigital).toList());
        zeros.addAll(Collections.nCopies(analogue.poles().size() - zeros.size(), new Complex(-1)));
        double scale = productFromOne(analogue.zeros())
                .divide(productFromOne(analogue.poles()))
                .getReal();
        return new Roots(zeros, analogue.poles().stream().map(toDigital).toList(), analogue.gain() * scale);
    }

    private static Complex productFromOne(List<Complex> roots) {
        return roots.stream().map(Complex.ONE::subtract).reduce(Complex.ONE, Complex::multiply);
    }
}
