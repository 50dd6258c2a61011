package org.evobeat.knime.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Classifier;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.model.Vote;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.path.PathStep;
import org.evobeat.core.path.SignalPath;
import org.junit.jupiter.api.Test;

class ModelPageTest {
    private static final Lineage FILTERED = new Lineage.Known(
            SignalPath.raw(360).then(new PathStep("Butterworth Filter", Map.of("order", "4", "retired", "7"))));

    @Test
    void aCascadeShowsEveryListOfEveryStageInOrder() {
        Vote stage = new Vote(List.of(list("first", 2, "V"), list("second", 3, "V")));
        Cascade cascade = new Cascade("N", list("gate", 1, "X"), List.of(new Cascade.Stage("V", stage)));

        assertThat(page(cascade, FILTERED, "width"))
                .containsSubsequence(
                        "N (normal)",
                        "width &gt;= 1",
                        "75.00",
                        "V (ventricular premature)",
                        "2 lists",
                        "width &gt;= 2",
                        "second",
                        "width &gt;= 3");
    }

    @Test
    void theSignalPathIsInTheDialogsWordsWhereItHasThem() {
        assertThat(page(list("", 1, "V"), FILTERED, "width"))
                .contains(
                        "360 Hz",
                        "Butterworth Filter",
                        "Order: 4;\nretired: 7",
                        "of 2 patients",
                        "100, 101",
                        "1 of 2",
                        "abc123");
    }

    @Test
    void settingsComeInTheDialogsOrderAndSayWhatAZeroStandsFor() {
        assertThat(SettingWords.of("Weka Learner", Map.of("seed", "0", "maxDepth", "0", "algorithm", "RANDOM_FOREST")))
                .containsExactly("Algorithm: Random forest", "Greatest depth: no limit", "Seed: 0");
    }

    @Test
    void theEndOfALongListIsFoldedAndNoRuleIsLost() {
        List<Rule> rules = new ArrayList<>();
        for (int from = 1; from < 12; from++) {
            rules.add(list("", from, "V").rules().get(0));
        }
        rules.add(new Rule(List.of(), "N", 0, 0));

        assertThat(page(new RuleList("", rules), FILTERED, "width"))
                .containsSubsequence("&gt;= 8<", "<summary>The rest", "&gt;= 9<", "&gt;= 11<", "otherwise");
    }

    @Test
    void aModelWithNoPathSaysWhyAndNamesStayText() {
        assertThat(page(list("", 1, "<script>"), new Lineage.Unknown("a value was changed"), "<script>"))
                .contains("because a value was changed", "&lt;script&gt;")
                .doesNotContain("<script");
    }

    private static RuleList list(String name, float from, String label) {
        Condition wide = new Condition.Interval(0, from, Float.POSITIVE_INFINITY);
        return new RuleList(name, List.of(new Rule(List.of(wide), label, 4, 3), new Rule(List.of(), "N", 0, 0)));
    }

    private static String page(Classifier classifier, Lineage lineage, String feature) {
        Provenance made = new Provenance("0.1.0", "Learner", Map.of(), 4, List.of("100", "101"), "abc123");
        List<Feature> features = List.of(Feature.numeric(feature), Feature.numeric("unused"));
        return ModelPage.html(new Model(classifier, features, lineage, made));
    }
}
