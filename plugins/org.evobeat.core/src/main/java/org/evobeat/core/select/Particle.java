package org.evobeat.core.select;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A place with a coordinate for each feature. It chooses the features whose coordinates are largest. */
final class Particle {
    /** The paper's c1 and c2. */
    private static final double PULL = 2;
    /** The paper has no inertia weight, so only this keeps the swarm together. Particles start from 0 to 1. */
    private static final double MAX_SPEED = 0.2;

    private final double[] place;
    private final double[] speed;
    private Best best;

    /** A place, and the error of its choice. */
    record Best(double[] place, int errors) {
        List<Integer> choice(int count) {
            return largest(place, count);
        }
    }

    Particle(int features, SplittableRandom random) {
        place = random.doubles(features).toArray();
        speed = random.doubles(features)
                .map(share -> MAX_SPEED * (2 * share - 1))
                .toArray();
        best = new Best(place.clone(), Integer.MAX_VALUE);
    }

    /** In ascending order. */
    List<Integer> choice(int count) {
        return largest(place, count);
    }

    private static List<Integer> largest(double[] place, int count) {
        return IntStream.range(0, place.length)
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> -place[feature]))
                .limit(count)
                .sorted()
                .toList();
    }

    Best best() {
        return best;
    }

    void note(int errors) {
        if (errors < best.errors()) {
            best = new Best(place.clone(), errors);
        }
    }

    void move(Standing standing, Best ofSwarm, SplittableRandom random) {
        double own = standing == Standing.WORSE ? 0 : PULL;
        double shared = standing == Standing.BETTER ? 0 : PULL;
        for (int i = 0; i < place.length; i++) {
            double pull = own * random.nextDouble() * (best.place()[i] - place[i])
                    + shared * random.nextDouble() * (ofSwarm.place()[i] - place[i]);
            speed[i] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, speed[i] + pull));
            place[i] += speed[i];
        }
    }
}
