package org.evobeat.core.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Groups poles and zeros into sections. The poles closest to the unit circle choose their zeros first and run last,
 * which keeps the peaks between sections low.
 */
final class SectionPairing {
    private static final double REAL_TOLERANCE = 1e-13;

    private SectionPairing() {}

    static List<Biquad> pair(ButterworthDesign.Roots roots) {
        List<Complex> poles = upperHalf(roots.poles());
        List<Complex> zeros = upperHalf(roots.zeros());
        ToDoubleFunction<Complex> fromCircle = pole -> Math.abs(1 - pole.abs());
        Deque<Biquad> sections = new ArrayDeque<>();
        while (!poles.isEmpty()) {
            Complex pole = take(poles, root -> true, fromCircle);
            Complex otherPole = isReal(pole) ? take(poles, SectionPairing::isReal, fromCircle) : pole.conjugate();
            ToDoubleFunction<Complex> fromPole = root -> root.subtract(pole).abs();
            Complex zero = take(zeros, root -> true, fromPole);
            Complex otherZero = isReal(zero) ? take(zeros, SectionPairing::isReal, fromPole) : zero.conjugate();
            double gain = poles.isEmpty() ? roots.gain() : 1;
            sections.addFirst(new Biquad(
                    gain,
                    -gain * zero.add(otherZero).getReal(),
                    gain * zero.multiply(otherZero).getReal(),
                    -pole.add(otherPole).getReal(),
                    pole.multiply(otherPole).getReal()));
        }
        return List.copyOf(sections);
    }

    /** One root of each conjugate pair, and the real roots, made even in number by one at the origin. */
    private static List<Complex> upperHalf(List<Complex> roots) {
        List<Complex> half = new ArrayList<>(roots.stream()
                .filter(root -> isReal(root) || root.getImaginary() > 0)
                .sorted(Comparator.comparingDouble(Complex::getReal))
                .toList());
        if (roots.size() % 2 == 1) {
            half.add(Complex.ZERO);
        }
        return half;
    }

    private static Complex take(List<Complex> roots, Predicate<Complex> eligible, ToDoubleFunction<Complex> distance) {
        Complex nearest = roots.stream()
                .filter(eligible)
                .min(Comparator.comparingDouble(distance))
                .orElseThrow();
        roots.remove(nearest);
        return nearest;
    }

    private static boolean isReal(Complex root) {
        return Math.abs(root.getImaginary()) < REAL_TOLERANCE;
    }
}
