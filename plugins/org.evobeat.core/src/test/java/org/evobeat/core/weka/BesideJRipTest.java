package org.evobeat.core.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.evobeat.core.Fixtures;
import org.evobeat.core.SmallTables;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BesideJRipTest {
    private static final int FOLDS = 5;

    private static double ours(SmallTables problem, RuleSettings settings) {
        return problem.crossValidated(
                FOLDS, rows -> Fixtures.learner(rows, settings).learnList().model());
    }

    @ParameterizedTest
    @EnumSource
    void ourLearnerIsWithinTwoPointsOnTablesThatAreNotEcg(SmallTables problem) {
        double jrip = problem.crossValidated(FOLDS, rows -> WekaLearnerTest.learn(rows, Algorithm.JRIP));
        double quick = ours(problem, RuleSettings.of(Preset.QUICK));
        double standard = ours(problem, RuleSettings.of(Preset.STANDARD));

        System.out.printf(Locale.ROOT, "%s: JRip %.1f, quick %.1f, standard %.1f%n", problem, jrip, quick, standard);
        assertThat(quick).as("quick").isGreaterThanOrEqualTo(jrip - 2);
        assertThat(standard).as("standard").isGreaterThanOrEqualTo(jrip - 2);
    }
}
