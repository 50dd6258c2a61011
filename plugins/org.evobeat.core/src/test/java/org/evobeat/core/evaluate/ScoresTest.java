package org.evobeat.core.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evobeat.core.Fixtures;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.model.Condition;
import org.evobeat.core.model.Feature;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Provenance;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.path.Lineage;
import org.evobeat.core.report.Paper;
import org.evobeat.core.report.ScoreReport;
import org.evobeat.core.table.ColumnSpec;
import org.evobeat.core.table.Table;
import org.evobeat.core.table.TableBuilder;
import org.evobeat.core.table.TableSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoresTest {
    private final Fixtures.Warnings warnings = new Fixtures.Warnings();

    private static RuleList above(float bound, String label, String otherwise) {
        return new RuleList(
                label,
                List.of(
                        new Rule(List.of(new Condition.Interval(0, bound, Float.POSITIVE_INFINITY)), label, 8, 8),
                        new Rule(List.of(), otherwise, 2, 1)));
    }

    /** Abnormal from 1; V from 3; A from 2. */
    private Scores scores(List<String> trainedOn, String firstPatient) {
        Cascade cascade = new Cascade(
                "N",
                above(1, "X", "N"),
                List.of(new Cascade.Stage("V", above(3, "V", "X")), new Cascade.Stage("A", above(2, "A", "X"))));
        Model model = new Model(
                cascade,
                List.of(Feature.numeric("x")),
                new Lineage.Unknown("it is a test"),
                new Provenance("0", "hand", Map.of(), 0, trainedOn, ""));
        Table beats = new TableBuilder(
                        TableSpec.of(ColumnSpec.text("patient"), ColumnSpec.text("label"), ColumnSpec.number("x")))
                .add(firstPatient, "N", 0)
                .add(firstPatient, "N", 0)
                .add(firstPatient, "N", 1)
                .add("q", "V", 3)
                .add("q", "V", 0)
                .add("q", "A", 3)
                .add("q", "A", 2)
                .add("q", "j", 1)
                .build();
        return Scores.of(
                beats.append(Predictor.predict(model, beats, warnings)),
                "label",
                "predicted",
                "N",
                Optional.of(model),
                warnings);
    }

    @Test
    void scoresTheRealCascadeAndEachStageAlone() {
        Scores scores = scores(List.of("other"), "p");
        assertThat(Fixtures.texts(scores.rows(), "predicted")).containsExactly("N", "N", "X", "V", "N", "V", "A", "X");
        assertThat(scores.rows().column("confidence").number(3)).isCloseTo(0.81, within(1e-12));
        assertThat(scores.rows().column("rule").text(3)).isEqualTo("V, rule 1: x >= 3");
        assertThat(scores.confusion().accuracy()).isEqualTo(62.5);
        assertThat(scores.abnormal(scores.confusion())).isEqualTo(new Outcomes(4, 1, 1, 2));
        assertThat(scores.confusion().of("A")).isEqualTo(new Outcomes(1, 0, 1, 6));
        assertThat(scores.stages()).isEqualTo(Map.of("V", new Outcomes(1, 1, 1, 2), "A", new Outcomes(2, 0, 0, 1)));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void theFiguresAreThoseOfThePapersOwnMatrix() {
        Outcomes paper = new Outcomes(6338, 382, 221, 14_206);
        assertThat(new double[] {
                    paper.accuracy(),
                    paper.f1(),
                    paper.falseNegativeRate(),
                    paper.sensitivity(),
                    paper.specificity(),
                    paper.positivePredictivity()
                })
                .containsExactly(new double[] {97.1, 95.5, 3.4, 96.6, 97.4, 94.3}, within(0.05));
    }

    @Test
    void warnsWhenTestPatientsWereInTraining() {
        Scores scores = scores(List.of("p"), "p");
        assertThat(warnings.all)
                .singleElement()
                .asString()
                .startsWith("1 of the 2 test patients were also in training");
        assertThat(Fixtures.texts(ScoreTables.byPatient(scores), "patients")).containsExactly("seen", "unseen");
    }

    @Test
    void thePredictorWarnsOfAnotherPath() {
        Predictor.predict(
                Fixtures.cascade(Fixtures.beats()), Fixtures.beats(Sdd.standard()::apply, Fixtures.SEGMENT), warnings);
        assertThat(warnings.all).singleElement().asString().contains("another signal path", "Butterworth Filter");
    }

    @Test
    void namesStayTextInTheReport(@TempDir Path folder) {
        Scores scores = scores(List.of("p"), "<script>");
        Certainty certainty = Certainty.of(scores, "predicted", Optional.empty(), warnings);
        new ScoreReport(
                        "<b>",
                        scores,
                        certainty,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Paper.TWO_PHASE)
                .write(folder.resolve("report.html"), warnings);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;", "&lt;b&gt;", "97.10")
                .doesNotContain("<script>", "<b>");
    }
}
